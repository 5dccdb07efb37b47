package org.hoplab.rate.fixed;

import java.util.function.Function;
import org.hoplab.api.Settings;
import org.hoplab.api.rate.Rate;
import org.hoplab.api.rate.RateControl;
import org.hoplab.api.rate.RateControlPlugin;
import org.hoplab.api.rate.RateLink;
import org.osgi.service.component.annotations.Component;

/** Keeps to the fastest rate on offer. A MAC that was given a rate by name offers that one alone. */
@Component
public final class FixedPlugin implements RateControlPlugin {
    @Override
    public String name() {
        return "fixed";
    }

    @Override
    public String summary() {
        return "Always the rate that mac.rate names, such as 24Mbps or mcs7; under this name, the fastest";
    }

    @Override
    public Function<RateLink, RateControl> configure(Settings settings) {
        return link -> {
            Rate fastest = link.rates().get(link.rates().size() - 1);
            return () -> fastest;
        };
    }
}
