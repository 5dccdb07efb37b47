package org.hoplab.shell.output;

import org.apache.felix.service.command.Converter;
import org.hoplab.engine.Result;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;

/** The Gogo converter that prints what our commands return. */
@Component
public final class ValuePrinter implements Converter {
    @Override
    public @Nullable Object convert(Class<?> desiredType, Object value) {
        return null;
    }

    @Override
    public @Nullable CharSequence format(Object value, int level, Converter escape) {
        if (value instanceof Result result) {
            return Summary.of(result);
        }
        return value instanceof Listing<?> listing ? listing.table() : null;
    }
}
