package org.hoplab.routing.deltastara;

import java.util.List;
import org.hoplab.api.Parameter;
import org.hoplab.api.Settings;
import org.hoplab.api.Type;
import org.hoplab.api.routing.RoutingPlugin;
import org.hoplab.routing.staracore.FamilyPlugin;
import org.hoplab.routing.staracore.PathRule;
import org.osgi.service.component.annotations.Component;

/** Section IV-C. */
@Component(service = RoutingPlugin.class)
public final class DeltaPlugin implements FamilyPlugin {
    private static final Parameter<Double> DELTA = Parameter.of(
                    "delta", Type.PROBABILITY.positive(), "Probability that a hop must lead closer")
            .orElse("0.5");

    @Override
    public String name() {
        return "delta-stara";
    }

    @Override
    public String summary() {
        return "The delta variant of M-STARA: paths of at most 1/delta times the shortest, on average";
    }

    @Override
    public List<Parameter<?>> ownParameters() {
        return List.of(DELTA);
    }

    @Override
    public boolean isMeasuredByProbes() {
        return true;
    }

    @Override
    public PathRule rule(Settings settings) {
        return new Coin(settings.get(DELTA));
    }

    /** The state is the coin: 1 forces a step closer. */
    private record Coin(double delta) implements PathRule {
        @Override
        public boolean allows(int coin, int rise) {
            return rise <= -coin;
        }

        @Override
        public int states() {
            return 2;
        }

        @Override
        public double chance(int coin, int field, int distance) {
            return coin == 1 ? delta : 1 - delta;
        }
    }
}
