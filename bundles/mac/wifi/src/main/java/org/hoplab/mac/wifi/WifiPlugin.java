package org.hoplab.mac.wifi;

import java.util.List;
import java.util.function.Function;
import org.hoplab.api.Parameter;
import org.hoplab.api.Settings;
import org.hoplab.api.link.LinkLayer;
import org.hoplab.api.link.Mac;
import org.hoplab.api.link.MacPlugin;
import org.osgi.service.component.annotations.Component;

@Component
public final class WifiPlugin implements MacPlugin {
    @Override
    public String name() {
        return "wifi";
    }

    @Override
    public String summary() {
        return "IEEE 802.11a, g and n: rate control, aggregation, and frame errors by SINR";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return WifiSettings.PARAMETERS;
    }

    @Override
    public boolean reportsRadioStates() {
        return true;
    }

    @Override
    public Function<LinkLayer, Mac> configure(Settings settings) {
        Profile profile = WifiSettings.read(settings);
        return nodes -> new WifiMedium(nodes, profile, new Neighbours(nodes, profile));
    }
}
