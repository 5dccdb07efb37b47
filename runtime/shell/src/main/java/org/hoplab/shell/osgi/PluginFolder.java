package org.hoplab.shell.osgi;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.hoplab.api.InputException;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;

/** Installs and starts the jars in a folder. One that does not work is reported, and the others go on. */
public final class PluginFolder {
    private PluginFolder() {}

    public static void load(BundleContext context, Path folder, Consumer<String> warnings) {
        Map<Path, Bundle> installed = new LinkedHashMap<>();
        for (Path jar : jarsIn(folder)) {
            try {
                Bundle bundle = context.installBundle(jar.toUri().toString());
                if (bundle.getSymbolicName() == null) {
                    bundle.uninstall();
                    warnings.accept(jar + " is not loaded: it is not an OSGi bundle");
                } else {
                    installed.put(jar, bundle);
                }
            } catch (BundleException e) {
                warnings.accept(jar + " is not loaded: " + cause(e));
            }
        }
        installed.forEach((jar, bundle) -> {
            try {
                bundle.start();
            } catch (BundleException e) {
                warnings.accept(jar + " is not loaded: " + cause(e));
            }
        });
    }

    private static String cause(BundleException e) {
        return String.valueOf(Objects.requireNonNullElse(e.getCause(), e).getMessage())
                .replaceAll("(?s) Unresolved requirements:.*", "");
    }

    private static List<Path> jarsIn(Path folder) {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> file.toString().endsWith(".jar"))
                    .sorted()
                    .toList();
        } catch (IOException e) {
            throw new InputException("cannot read the plugins folder " + folder);
        }
    }
}
