package org.hoplab.acceptance;

import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.hoplab.api.Parameter;
import org.hoplab.api.Settings;
import org.hoplab.api.link.LinkLayer;
import org.hoplab.api.link.Mac;
import org.hoplab.api.link.MacPlugin;
import org.hoplab.mac.slotted.SlottedPlugin;

/** The slotted MAC under the name {@code probe}, with a test's hands on its link layer. */
public record MacProbe(UnaryOperator<LinkLayer> intercept) implements MacPlugin {
    private static final MacPlugin SLOTTED = new SlottedPlugin();

    @Override
    public String name() {
        return "probe";
    }

    @Override
    public String summary() {
        return "The slotted MAC, intercepted";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return SLOTTED.parameters();
    }

    @Override
    public Function<LinkLayer, Mac> configure(Settings settings) {
        return SLOTTED.configure(settings).compose(intercept);
    }
}
