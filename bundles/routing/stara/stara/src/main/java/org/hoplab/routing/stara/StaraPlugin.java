package org.hoplab.routing.stara;

import org.hoplab.api.Settings;
import org.hoplab.api.routing.RoutingPlugin;
import org.hoplab.routing.staracore.FamilyPlugin;
import org.hoplab.routing.staracore.PathRule;
import org.osgi.service.component.annotations.Component;

/** Section III. */
@Component(service = RoutingPlugin.class)
public final class StaraPlugin implements FamilyPlugin {

    @Override
    public String name() {
        return "stara";
    }

    @Override
    public String summary() {
        return "STARA: splits traffic over all neighbours until the used paths have equal delay";
    }

    @Override
    public PathRule rule(Settings settings) {
        return (state, rise) -> true;
    }
}
