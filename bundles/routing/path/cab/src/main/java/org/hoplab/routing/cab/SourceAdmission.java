package org.hoplab.routing.cab;

import java.util.ArrayList;
import java.util.List;
import org.hoplab.api.link.Links;
import org.hoplab.api.routing.Demand;
import org.hoplab.api.routing.Node;
import org.hoplab.routing.pathcore.HopPath;

/** The source decides alone, from its table. An admitted flow protects itself only by showing in later estimates. */
final class SourceAdmission implements Admission {
    /** A flow that was admitted here too recently to show in the estimates. */
    private record Promise(double bandwidth, long until) {}

    private final Node node;
    private final Readings readings;
    private final long memory;
    private final List<Promise> promises = new ArrayList<>();

    /** The source allows for each flow that it has admitted for the time of {@code memory}; the paper's does not at all. */
    SourceAdmission(Node node, Readings readings, long memory) {
        this.node = node;
        this.readings = readings;
        this.memory = memory;
    }

    @Override
    public Links links() {
        return readings.bandwidths(Long.MIN_VALUE);
    }

    /** A flow that fits alone, but not beside those just admitted, waits until the estimates know of them. */
    @Override
    public boolean answer(Demand flow, List<HopPath> paths) {
        double available = WidestPath.available(node, flow, paths.get(0));
        double asked = flow.bandwidth().orElseThrow();
        flow.estimate(available);
        if (!WidestPath.fits(asked, available)) {
            flow.reject();
            return true;
        }
        promises.removeIf(promise -> promise.until() <= node.now());
        if (!WidestPath.fits(
                asked + promises.stream().mapToDouble(Promise::bandwidth).sum(), available)) {
            return false;
        }
        promises.add(new Promise(asked, node.now() + memory));
        flow.admit();
        return true;
    }
}
