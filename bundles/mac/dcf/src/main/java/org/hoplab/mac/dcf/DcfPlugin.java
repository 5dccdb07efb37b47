package org.hoplab.mac.dcf;

import java.util.List;
import java.util.function.Function;
import org.hoplab.api.Parameter;
import org.hoplab.api.Settings;
import org.hoplab.api.link.LinkLayer;
import org.hoplab.api.link.Mac;
import org.hoplab.api.link.MacPlugin;
import org.osgi.service.component.annotations.Component;

@Component
public final class DcfPlugin implements MacPlugin {
    @Override
    public String name() {
        return "dcf";
    }

    @Override
    public String summary() {
        return "IEEE 802.11b: carrier sense, backoff, collisions and acknowledgements";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return Profile.PARAMETERS;
    }

    @Override
    public boolean reportsRadioStates() {
        return true;
    }

    @Override
    public Function<LinkLayer, Mac> configure(Settings settings) {
        Profile profile = Profile.of(settings);
        return nodes -> new DcfMedium(nodes, profile);
    }
}
