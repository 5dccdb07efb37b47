package org.hoplab.routing.pstara;

import org.hoplab.api.Settings;
import org.hoplab.api.routing.RoutingPlugin;
import org.hoplab.routing.staracore.FamilyPlugin;
import org.hoplab.routing.staracore.Variant;
import org.osgi.service.component.annotations.Component;

/** Section IV-D. */
@Component(service = RoutingPlugin.class)
public final class ParityPlugin implements FamilyPlugin {

    @Override
    public String name() {
        return "p-stara";
    }

    @Override
    public String summary() {
        return "P-STARA: loop-free Wardrop routing, in which every second hop must lead closer";
    }

    @Override
    public Variant variant(Settings settings) {
        return new Parity();
    }

    /** Only the parity of F matters, so the field is the state X itself: 0 at the source, and 1 forces a step closer. */
    private static final class Parity implements Variant {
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

        @Override
        public boolean avoidsRevisits() {
            return true;
        }
    }
}
