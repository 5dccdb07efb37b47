package org.hoplab.congestion.cubic;

import java.util.List;
import java.util.function.Function;
import org.hoplab.api.Parameter;
import org.hoplab.api.Settings;
import org.hoplab.api.Type;
import org.hoplab.api.transport.CongestionControl;
import org.hoplab.api.transport.CongestionPlugin;
import org.hoplab.api.transport.Window;
import org.osgi.service.component.annotations.Component;

@Component
public final class CubicPlugin implements CongestionPlugin {
    private static final Parameter<Boolean> RENO_FRIENDLY = Parameter.of(
                    "reno-friendly", Type.FLAG, "Never grow more slowly than Reno would; ns-3.37 lacks this")
            .orElse("true");
    private static final Parameter<Boolean> FAST_CONVERGENCE = Parameter.of(
                    "fast-convergence", Type.FLAG, "Aim lower after a loss that came sooner than the last")
            .orElse("true");
    private static final Parameter<Boolean> HYSTART = Parameter.of(
                    "hystart", Type.FLAG, "Leave slow start when the path shows signs of being full")
            .orElse("true");

    @Override
    public String name() {
        return "cubic";
    }

    @Override
    public String summary() {
        return "A window that follows a cubic function of the time since the last loss (RFC 9438)";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(RENO_FRIENDLY, FAST_CONVERGENCE, HYSTART);
    }

    @Override
    public Function<Window, CongestionControl> configure(Settings settings) {
        Cubic.Options options =
                new Cubic.Options(settings.get(RENO_FRIENDLY), settings.get(FAST_CONVERGENCE), settings.get(HYSTART));
        return window -> new Cubic(window, options);
    }
}
