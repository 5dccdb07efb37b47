package org.hoplab.routing.gibbscore;

import java.util.function.Consumer;
import org.hoplab.api.routing.Node;
import org.hoplab.routing.gibbscore.Messages.Query;
import org.hoplab.routing.gibbscore.Messages.Report;

/** Carries queries out along their paths, and the repercussion delays back (step 4 of section IV-A). */
final class Inquiries {
    private final Node node;
    private final Gauge gauge;
    private final Courier courier;
    private final int entriesPerNode;
    private final Consumer<Report> onReport;

    /** Makes a node's part, which hands the complete reports for its own flows to {@code onReport}. */
    Inquiries(Node node, Options options, Gauge gauge, Courier courier, Consumer<Report> onReport) {
        this.node = node;
        this.gauge = gauge;
        this.courier = courier;
        entriesPerNode = options.repairs().reportPackets() ? 0 : 1;
        this.onReport = onReport;
    }

    /** The destination sends nothing, so it adds no delay; but its answer shows that the last link works. */
    void passOn(Query query) {
        Path path = query.path();
        if (path.destination() == node.id()) {
            node.after(
                    gauge.duration(query), () -> courier.send(path.before(node.id()), new Report(query, 0, 0), path));
        } else {
            gauge.asked(query);
            courier.send(path.after(node.id()), query, path);
        }
    }

    void passBack(Report report) {
        Path path = report.query().path();
        gauge.repercussion(report.query()).ifPresent(repercussion -> {
            Report sum = new Report(report.query(), report.cost() + repercussion, report.entries() + entriesPerNode);
            if (path.origin() == node.id()) {
                onReport.accept(sum);
            } else {
                courier.send(path.before(node.id()), sum, path);
            }
        });
    }
}
