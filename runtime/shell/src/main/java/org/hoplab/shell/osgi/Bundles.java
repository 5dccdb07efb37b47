package org.hoplab.shell.osgi;

import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Stream;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;

/** Finds bundles as users name them. */
public final class Bundles {
    private Bundles() {}

    /** By its number, either of its names, or its location. Of old and new code with one name, it is the new. */
    public static Optional<Bundle> named(BundleContext context, String name) {
        return Stream.of(context.getBundles())
                .filter(bundle -> name.equals(Long.toString(bundle.getBundleId()))
                        || name.equals(bundle.getSymbolicName())
                        || name.equals(bundle.getHeaders().get(Constants.BUNDLE_NAME))
                        || name.equals(bundle.getLocation()))
                .max(Comparator.naturalOrder());
    }
}
