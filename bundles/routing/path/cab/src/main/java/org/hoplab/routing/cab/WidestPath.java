package org.hoplab.routing.cab;

import java.util.ArrayList;
import java.util.List;
import org.hoplab.api.link.Links;
import org.hoplab.api.routing.Demand;
import org.hoplab.api.routing.Metric;
import org.hoplab.api.routing.Node;
import org.hoplab.routing.pathcore.Criterion;
import org.hoplab.routing.pathcore.HopPath;
import org.hoplab.routing.pathcore.PathOptions;
import org.hoplab.routing.pathcore.Steering;
import org.hoplab.routing.pathcore.Weights;

/** CAB at one node: links are valued by their available bandwidth, and a flow is admitted if the widest path has room. */
final class WidestPath implements Criterion {
    /** A flow that was admitted here too recently to show in the estimates. */
    private record Promise(double bandwidth, long until) {}

    /** A request for exactly a path's bandwidth must not fail by rounding. */
    private static final double ROUNDING = 1e-9;

    private final Node node;
    private final PathOptions options;
    private final int window;

    private final List<Promise> promises = new ArrayList<>();

    WidestPath(Node node, PathOptions options, int window) {
        this.node = node;
        this.options = options;
        this.window = window;
    }

    static Weights weights(int window, double hopPenalty) {
        CompositeBandwidth bandwidth = new CompositeBandwidth(window);
        return hopPenalty == 0 ? bandwidth : new Penalised(bandwidth, 1 + hopPenalty);
    }

    /** A neighbour that is not heard can neither advertise nor acknowledge. */
    @Override
    public Links links() {
        Links bandwidths = node.links(Metric.BANDWIDTH);
        Links reverse = node.links(Metric.REVERSE_DELIVERY);
        return bandwidths.map(i ->
                bandwidths.value(i) > 0 && reverse.to(bandwidths.neighbour(i)) > 0 ? bandwidths.value(i) : Double.NaN);
    }

    @Override
    public int routingField() {
        return window;
    }

    @Override
    public boolean controlsAdmission() {
        return true;
    }

    /** A flow that fits alone, but not beside those just admitted, waits until the estimates know of them. */
    @Override
    public boolean answer(Demand flow, HopPath best) {
        double available = sizeFactor(node, flow.bytes(), best) * bandwidthOf(best);
        flow.estimate(available);
        if (flow.bandwidth().isEmpty()) {
            return true;
        }
        double asked = flow.bandwidth().getAsDouble();
        double room = available * (1 + ROUNDING);
        if (asked > room) {
            flow.reject();
            return true;
        }
        promises.removeIf(promise -> promise.until() <= node.now());
        if (asked + promises.stream().mapToDouble(Promise::bandwidth).sum() > room) {
            return false;
        }
        promises.add(new Promise(asked, node.now() + 2 * options.settlingTime()));
        flow.admit();
        return true;
    }

    /** In bits a second. */
    static double bandwidthOf(HopPath path) {
        return 1000 * path.cost();
    }

    /** What packets of a size get, as a part of the bandwidth in the tables. The first link stands for all. */
    static double sizeFactor(Node node, int bytes, HopPath path) {
        double usual = node.links(Metric.BANDWIDTH).to(path.next());
        return usual == 0 ? 1 : node.links(Metric.BANDWIDTH, bytes).to(path.next()) / usual;
    }

    @Override
    public Steering steer(Demand flow) {
        return new OwnLoad(node, options);
    }
}
