package org.hoplab.shell.osgi;

import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Enumeration;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.hoplab.api.InputException;
import org.hoplab.scenario.text.Source;
import org.hoplab.scenario.text.Spelling;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;

/** The scenarios that active bundles carry: {@code scenarios/dorcd/grid.yaml} is {@code dorcd/grid}. */
public final class BundledScenarios {
    private static final String FOLDER = "/scenarios/";
    private static final String SUFFIX = ".yaml";

    private final BundleContext context;
    private final StandardPlugins standard;

    public BundledScenarios(BundleContext context, StandardPlugins standard) {
        this.standard = standard;
        this.context = context;
    }

    public SortedMap<String, Source> all() {
        standard.startAll();
        return ofActiveBundles();
    }

    /** Starts no more than the bundle that carries it. */
    private Optional<Source> named(String name) {
        if (!ofActiveBundles().containsKey(name)) {
            standard.startHolderOf(FOLDER.substring(1) + name + SUFFIX, "-" + name.split("/", 2)[0]);
        }
        return Optional.ofNullable(ofActiveBundles().get(name));
    }

    private SortedMap<String, Source> ofActiveBundles() {
        SortedMap<String, Source> scenarios = new TreeMap<>();
        for (Bundle bundle : context.getBundles()) {
            Enumeration<URL> entries = bundle.getState() == Bundle.ACTIVE && bundle.getEntry(FOLDER) != null
                    ? bundle.findEntries(FOLDER, "*" + SUFFIX, true)
                    : null;
            while (entries != null && entries.hasMoreElements()) {
                URL url = entries.nextElement();
                String name =
                        url.getPath().substring(FOLDER.length(), url.getPath().length() - SUFFIX.length());
                scenarios.putIfAbsent(name, Source.resource(name, url));
            }
        }
        return scenarios;
    }

    public Source bundled(String name) {
        return named(name)
                .orElseThrow(() -> new InputException(Spelling.unknown("bundled scenario", name, all().keySet())));
    }

    /** What a command's SCENARIO stands for: a file if there is one, else a bundled scenario. */
    public Source find(String name) {
        Source file = Source.file(name);
        if (Files.exists(Path.of(file.name())) && !Files.isDirectory(Path.of(file.name()))) {
            return file;
        }
        Optional<Source> bundled = named(name);
        if (bundled.isPresent()) {
            return bundled.get();
        }
        if (name.contains(".") || Files.exists(Path.of(file.name()))) {
            return file;
        }
        throw new InputException("no such file, and " + Spelling.unknown("bundled scenario", name, all().keySet()));
    }
}
