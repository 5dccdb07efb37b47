package org.hoplab.shell.osgi;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.WeakHashMap;
import org.hoplab.api.Plugin;
import org.hoplab.scenario.Catalog;
import org.osgi.framework.Bundle;
import org.osgi.framework.wiring.BundleRevision;
import org.osgi.framework.wiring.BundleWire;
import org.osgi.framework.wiring.BundleWiring;

/** Hashes a plugin's code: its bundle's entries, and those of the Hoplab libraries that it is wired to. */
final class BundleHashes {
    private static final String API = Plugin.class.getPackageName();
    private static final int BYTES_SHOWN = 16;

    private final Map<BundleWiring, String> known = new WeakHashMap<>();

    synchronized Catalog.Code codeOf(Bundle bundle) {
        return new Catalog.Code(
                bundle.getVersion().toString(),
                known.computeIfAbsent(bundle.adapt(BundleWiring.class), BundleHashes::hash));
    }

    private static String hash(BundleWiring plugin) {
        try {
            MessageDigest digest = MessageDigest.getInstance("SHA-256");
            SortedMap<String, BundleWiring> parts = new TreeMap<>();
            collect(plugin, parts);
            for (BundleWiring part : parts.values()) {
                addEntries(part, digest);
            }
            return HexFormat.of().formatHex(digest.digest(), 0, BYTES_SHOWN);
        } catch (NoSuchAlgorithmException | IOException e) {
            throw new IllegalStateException("cannot read " + plugin.getBundle().getSymbolicName(), e);
        }
    }

    private static void collect(BundleWiring wiring, Map<String, BundleWiring> parts) {
        if (parts.putIfAbsent(String.valueOf(wiring.getBundle().getSymbolicName()), wiring) == null) {
            imports(wiring).stream()
                    .map(BundleWire::getProviderWiring)
                    .filter(BundleHashes::usesApi)
                    .forEach(library -> collect(library, parts));
        }
    }

    private static boolean usesApi(BundleWiring wiring) {
        return imports(wiring).stream()
                .anyMatch(wire -> String.valueOf(
                                wire.getCapability().getAttributes().get(BundleRevision.PACKAGE_NAMESPACE))
                        .startsWith(API));
    }

    private static List<BundleWire> imports(BundleWiring wiring) {
        return wiring.getRequiredWires(BundleRevision.PACKAGE_NAMESPACE);
    }

    /** The manifest is left out: it tells of the build, not of what the code does. */
    private static void addEntries(BundleWiring wiring, MessageDigest digest) throws IOException {
        List<URL> entries = new ArrayList<>(wiring.findEntries("/", "*", BundleWiring.FINDENTRIES_RECURSE));
        entries.removeIf(
                entry -> entry.getPath().endsWith("/") || entry.getPath().startsWith("/META-INF/"));
        entries.sort(Comparator.comparing(URL::getPath));
        for (URL entry : entries) {
            digest.update(entry.getPath().getBytes(StandardCharsets.UTF_8));
            try (InputStream in = entry.openStream()) {
                digest.update(in.readAllBytes());
            }
        }
    }
}
