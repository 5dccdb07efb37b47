package org.hoplab.repository;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.stream.Stream;
import org.apache.felix.utils.resource.CapabilityImpl;
import org.apache.felix.utils.resource.ResourceBuilder;
import org.apache.felix.utils.resource.ResourceImpl;
import org.hoplab.api.InputException;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.Version;
import org.osgi.framework.namespace.IdentityNamespace;
import org.osgi.resource.Resource;

/** A bundle as an index describes it: what it is called, which plugins it offers, and where its jar is. */
public record Artifact(Resource resource) {
    /** The namespace in which a bundle advertises a plugin, by its name and the attribute {@code kind}. */
    public static final String PLUGIN = "org.hoplab.plugin";

    private static final String CONTENT = "osgi.content";
    private static final String URL = "url";

    /** The jars in a folder, in order of name. */
    static List<Path> jarsIn(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> file.getFileName().toString().matches("(?i)[^.].*\\.jar"))
                    .filter(Files::isRegularFile)
                    .sorted()
                    .toList();
        }
    }

    /** Describes a jar, at a URL relative to its folder. It is empty if the jar is not a bundle. */
    static Optional<Artifact> of(Path jar) {
        try (JarFile file = new JarFile(jar.toFile(), false)) {
            Map<String, String> headers = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
            Optional.ofNullable(file.getManifest())
                    .orElseGet(Manifest::new)
                    .getMainAttributes()
                    .forEach((name, value) -> headers.put(name.toString(), value.toString()));
            if (!headers.containsKey(Constants.BUNDLE_SYMBOLICNAME)) {
                return Optional.empty();
            }
            ResourceImpl resource = ResourceBuilder.build(null, headers);
            String url = new URI(null, null, "/" + jar.getFileName(), null)
                    .getRawPath()
                    .substring(1)
                    .replace(":", "%3A");
            Map<String, Object> content = Map.of(
                    CONTENT, sha256(jar), URL, url, "size", Files.size(jar), "mime", "application/vnd.osgi.bundle");
            resource.addCapability(new CapabilityImpl(resource, CONTENT, Map.of(), new TreeMap<>(content)));
            return Optional.of(new Artifact(resource));
        } catch (IOException | URISyntaxException e) {
            throw new InputException(jar + ": the jar is corrupt or cannot be read (" + e.getMessage() + ")");
        } catch (BundleException e) {
            throw new InputException(jar + ": its manifest is not valid (" + e.getCause() + ")");
        }
    }

    static String sha256(Path file) throws IOException {
        try (InputStream bytes = Files.newInputStream(file);
                DigestInputStream in = new DigestInputStream(bytes, MessageDigest.getInstance("SHA-256"))) {
            in.transferTo(OutputStream.nullOutputStream());
            return HexFormat.of().formatHex(in.getMessageDigest().digest());
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }

    public String symbolicName() {
        return text(IdentityNamespace.IDENTITY_NAMESPACE, IdentityNamespace.IDENTITY_NAMESPACE);
    }

    public Version version() {
        return Version.parseVersion(text(IdentityNamespace.IDENTITY_NAMESPACE, Constants.VERSION_ATTRIBUTE));
    }

    /** Such as {@code routing/mine}. */
    public List<String> plugins() {
        return resource.getCapabilities(PLUGIN).stream()
                .map(plugin -> plugin.getAttributes().get("kind") + "/"
                        + plugin.getAttributes().get(PLUGIN))
                .toList();
    }

    /** The SHA-256 of the jar, or empty if the index gives none. */
    String hash() {
        return text(CONTENT, CONTENT).toLowerCase(Locale.ROOT);
    }

    String url() {
        return text(CONTENT, URL);
    }

    private String text(String namespace, String attribute) {
        return resource.getCapabilities(namespace).stream()
                .map(capability ->
                        capability.getAttributes().getOrDefault(attribute, "").toString())
                .findFirst()
                .orElse("");
    }

    @Override
    public String toString() {
        return symbolicName() + " " + version();
    }
}
