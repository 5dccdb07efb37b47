package org.hoplab.shell.output;

import java.util.stream.Stream;
import org.apache.felix.service.command.Converter;
import org.hoplab.engine.Result;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;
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

    /** Finds the bundle that {@code start} or {@code stop} is given, by its number or by either of its names. */
    @Override
    public @Nullable Object convert(Class<?> desiredType, Object value) {
        if (desiredType != Bundle.class) {
            return null;
        }
        String name = value.toString();
        return Stream.of(context.getBundles())
                .filter(bundle -> name.equals(Long.toString(bundle.getBundleId()))
                        || name.equals(bundle.getSymbolicName())
                        || name.equals(bundle.getHeaders().get(Constants.BUNDLE_NAME)))
                .findFirst()
                .orElse(null);
    }

    @Override
    public @Nullable CharSequence format(Object value, int level, Converter escape) {
        if (value instanceof Result result) {
            return Summary.of(result);
        }
        return value instanceof Listing<?> listing ? listing.table() : null;
    }
}
