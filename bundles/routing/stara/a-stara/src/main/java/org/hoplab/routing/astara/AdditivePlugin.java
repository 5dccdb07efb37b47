package org.hoplab.routing.astara;

import java.util.List;
import org.hoplab.api.Parameter;
import org.hoplab.api.Settings;
import org.hoplab.api.Type;
import org.hoplab.api.routing.RoutingPlugin;
import org.hoplab.routing.staracore.FamilyPlugin;
import org.hoplab.routing.staracore.PathRule;
import org.osgi.service.component.annotations.Component;

/** Section IV-A. */
@Component(service = RoutingPlugin.class)
public final class AdditivePlugin implements FamilyPlugin {
    private static final Parameter<Integer> K = Parameter.of(
                    "k", Type.COUNT.between(0, 32), "Hops that a path may have beyond the shortest")
            .orElse("2");

    @Override
    public String name() {
        return "a-stara";
    }

    @Override
    public String summary() {
        return "A-STARA: Wardrop routing on paths of at most k hops more than the shortest";
    }

    @Override
    public List<Parameter<?>> ownParameters() {
        return List.of(K);
    }

    @Override
    public boolean isMeasuredByProbes() {
        return true;
    }

    @Override
    public PathRule rule(Settings settings) {
        return new Budget(settings.get(K));
    }

    /** F is the hops that a packet has left, and its state F - S those that it can spare. */
    private record Budget(int k) implements PathRule {
        /** S(j) <= F - 1. */
        @Override
        public boolean allows(int spare, int rise) {
            return rise <= spare - 1;
        }

        @Override
        public int states() {
            return k + 1;
        }

        @Override
        public int firstField(int distance) {
            return distance + k;
        }

        /** F - S leaves its range only if distances change under the packet. */
        @Override
        public double chance(int spare, int field, int distance) {
            return spare == Math.max(0, Math.min(k, field - distance)) ? 1 : 0;
        }

        @Override
        public int nextField(int spare, int distance) {
            return distance + spare - 1;
        }
    }
}
