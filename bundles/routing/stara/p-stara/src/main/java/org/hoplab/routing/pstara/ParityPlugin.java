package org.hoplab.routing.pstara;

import java.util.List;
import org.hoplab.api.Parameter;
import org.hoplab.api.Settings;
import org.hoplab.api.routing.RoutingPlugin;
import org.hoplab.api.routing.Variant;
import org.hoplab.routing.staracore.FamilyPlugin;
import org.hoplab.routing.staracore.PathRule;
import org.osgi.service.component.annotations.Component;

/** Section IV-D. */
@Component(service = RoutingPlugin.class)
public final class ParityPlugin implements FamilyPlugin {
    private static final Parameter<Boolean> LIST_VISITED =
            Variant.repair("list-visited", "A packet lists the nodes that it has visited, and avoids them");

    @Override
    public String name() {
        return "p-stara";
    }

    @Override
    public String summary() {
        return "P-STARA: loop-free Wardrop routing, in which every second hop must lead closer";
    }

    @Override
    public List<Parameter<?>> ownParameters() {
        return List.of(LIST_VISITED);
    }

    @Override
    public PathRule rule(Settings settings) {
        return new Parity(settings.get(LIST_VISITED));
    }

    /** Only the parity of F matters, so the field is the state X itself: 0 at the source, and 1 forces a step closer. */
    private record Parity(boolean avoidsRevisits) implements PathRule {
        @Override
        public boolean allows(int parity, int rise) {
            return rise <= -parity;
        }

        @Override
        public int states() {
            return 2;
        }

        @Override
        public double chance(int parity, int field, int distance) {
            return parity == field ? 1 : 0;
        }

        @Override
        public int nextField(int parity, int distance) {
            return 1 - parity;
        }
    }
}
