package org.hoplab.routing.pathcore;

import java.util.function.BiFunction;
import java.util.function.DoubleUnaryOperator;
import org.hoplab.api.link.Links;
import org.hoplab.api.routing.Metric;
import org.hoplab.api.routing.Node;

/** A criterion whose links cost something for their losses, and whose best path has the least sum. */
public record Additive(Node node, DoubleUnaryOperator costOfEtx) implements Criterion {

    @Override
    public Links links() {
        return byEtx(node, (neighbour, etx) -> costOfEtx.applyAsDouble(etx));
    }

    /** A value for each link that works both ways, from its neighbour and its ETX. */
    public static Links byEtx(Node node, BiFunction<Integer, Double, Double> value) {
        Links forward = node.links(Metric.DELIVERY);
        Links reverse = node.links(Metric.REVERSE_DELIVERY);
        return forward.map(i -> {
            double back = reverse.to(forward.neighbour(i));
            return back > 0 ? value.apply(forward.neighbour(i), etx(forward.value(i), back)) : Double.NaN;
        });
    }

    /** The expected attempts until a frame and its acknowledgement both arrive. */
    private static double etx(double forward, double reverse) {
        return 1 / (forward * reverse);
    }
}
