package org.hoplab.routing.cab;

import java.util.List;
import java.util.Map;
import org.hoplab.api.link.Links;
import org.hoplab.api.link.Message;
import org.hoplab.api.routing.Demand;
import org.hoplab.api.routing.Metric;
import org.hoplab.api.routing.Node;
import org.hoplab.routing.pathcore.Criterion;
import org.hoplab.routing.pathcore.HopPath;
import org.hoplab.routing.pathcore.PathOptions;
import org.hoplab.routing.pathcore.Steering;

/** CAB at one node: links are valued by their available bandwidth, and a flow is admitted if the widest path has room. */
final class WidestPath implements Criterion {
    /** A request for exactly a path's bandwidth must not fail by rounding. */
    private static final double ROUNDING = 1e-9;

    private final Node node;
    private final PathOptions options;
    private final int window;
    private final Readings readings;
    private final Admission admission;

    WidestPath(Node node, PathOptions options, int window, Readings readings, Admission admission) {
        this.node = node;
        this.options = options;
        this.window = window;
        this.readings = readings;
        this.admission = admission;
    }

    @Override
    public Links links() {
        return admission.links();
    }

    @Override
    public int routingField() {
        return window;
    }

    @Override
    public boolean controlsAdmission() {
        return true;
    }

    @Override
    public boolean answer(Demand flow, List<HopPath> paths) {
        if (flow.bandwidth().isPresent()) {
            return admission.answer(flow, paths);
        }
        flow.estimate(available(node, flow, paths.get(0)));
        return true;
    }

    /** What the table says that a flow can have on a path, in bits a second. */
    static double available(Node node, Demand flow, HopPath path) {
        return sizeFactor(node, flow.bytes(), path) * bandwidthOf(path);
    }

    static boolean fits(double asked, double available) {
        return asked <= available * (1 + ROUNDING);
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
        Steering usual = options.safeguards().steadyPaths() ? new OwnLoad(node, options) : (packet, held, best) -> true;
        return flow.bandwidth().isPresent() ? admission.steer(flow, usual) : usual;
    }

    @Override
    public void ended(Demand flow) {
        admission.ended(flow);
    }

    @Override
    public void checked(Links inForce) {
        admission.checked(inForce);
    }

    @Override
    public void advertised(int bytes) {
        readings.advertised(bytes);
    }

    @Override
    public void received(int neighbour, Message message) {
        admission.received(neighbour, message);
    }

    @Override
    public void undelivered(int neighbour, Message message) {
        admission.undelivered(neighbour, message);
    }

    @Override
    public Map<String, Double> figures() {
        return admission.figures();
    }
}
