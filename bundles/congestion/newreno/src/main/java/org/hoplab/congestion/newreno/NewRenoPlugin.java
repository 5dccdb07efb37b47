package org.hoplab.congestion.newreno;

import java.util.function.Function;
import org.hoplab.api.Settings;
import org.hoplab.api.transport.CongestionControl;
import org.hoplab.api.transport.CongestionPlugin;
import org.hoplab.api.transport.Window;
import org.hoplab.traffic.tcpcore.NewReno;
import org.osgi.service.component.annotations.Component;

@Component
public final class NewRenoPlugin implements CongestionPlugin {
    @Override
    public String name() {
        return "newreno";
    }

    @Override
    public String summary() {
        return "Additive increase for each acknowledgement, and half the window after a loss (RFC 5681)";
    }

    @Override
    public Function<Window, CongestionControl> configure(Settings settings) {
        return NewReno::new;
    }
}
