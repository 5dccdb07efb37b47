package org.hoplab.routing.mstara;

import org.hoplab.api.Settings;
import org.hoplab.api.routing.RoutingPlugin;
import org.hoplab.routing.staracore.FamilyPlugin;
import org.hoplab.routing.staracore.PathRule;
import org.osgi.service.component.annotations.Component;

/** Section IV-B. */
@Component(service = RoutingPlugin.class)
public final class MultiplicativePlugin implements FamilyPlugin {

    @Override
    public String name() {
        return "m-stara";
    }

    @Override
    public String summary() {
        return "M-STARA: Wardrop routing that never moves away from the destination";
    }

    @Override
    public PathRule rule(Settings settings) {
        return (state, rise) -> rise <= 0;
    }
}
