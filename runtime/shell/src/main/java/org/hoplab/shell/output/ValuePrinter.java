package org.hoplab.shell.output;

import org.apache.felix.service.command.Converter;
import org.hoplab.engine.Result;
import org.hoplab.shell.osgi.Bundles;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;

/** The Gogo converter that prints what our commands return, and reads bundles for Gogo's own. */
@Component
public final class ValuePrinter implements Converter {
    private final BundleContext context;

    @Activate
    public ValuePrinter(BundleContext context) {
        this.context = context;
    }

    /** Finds the bundle that a command of Gogo such as {@code headers} is given. */
    @Override
    public @Nullable Object convert(Class<?> desiredType, Object value) {
        return desiredType == Bundle.class
                ? Bundles.named(context, value.toString()).orElse(null)
                : null;
    }

    @Override
    public @Nullable CharSequence format(Object value, int level, Converter escape) {
        if (value instanceof Result result) {
            return Summary.of(result);
        }
        return value instanceof Listing<?> listing ? listing.table() : null;
    }
}
