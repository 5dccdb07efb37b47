package org.hoplab.routing.gibbscore;

import java.util.function.Consumer;
import org.hoplab.api.routing.Node;
import org.hoplab.routing.gibbscore.Messages.Query;
import org.hoplab.routing.gibbscore.Messages.Report;

/** Carries queries out along their paths, and the repercussion delays back (step 4 of section IV-A). */
final class Inquiries {
    private final Node node;
    private final Gauge gauge;
    private final Consumer<Report> onReport;

    /** Makes a node's part, which hands the complete reports for its own flows to {@code onReport}. */
    Inquiries(Node node, Gauge gauge, Consumer<Report> onReport) {
        this.node = node;
        this.gauge = gauge;
        this.onReport = onReport;
    }

    /** The destination sends nothing, so it adds no delay; but its answer shows that the last link works. */
    void passOn(Query query) {
        Path path = query.path();
        if (path.destination() == node.id()) {
            node.after(gauge.duration(query), () -> node.send(path.before(node.id()), new Report(query, 0)));
        } else {
            gauge.asked(query);
            node.send(path.after(node.id()), query);
        }
    }

    void passBack(Report report) {
        Path path = report.query().path();
        gauge.repercussion(report.query()).ifPresent(repercussion -> {
            Report sum = new Report(report.query(), report.cost() + repercussion);
            if (path.origin() == node.id()) {
                onReport.accept(sum);
            } else {
                node.send(path.before(node.id()), sum);
            }
        });
    }
}
