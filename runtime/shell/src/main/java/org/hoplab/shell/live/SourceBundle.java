package org.hoplab.shell.live;

import java.io.IOException;
import java.lang.reflect.Modifier;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hoplab.api.InputException;
import org.hoplab.api.Plugin;
import org.hoplab.api.experiment.Paper;
import org.hoplab.scenario.Kind;
import org.hoplab.shell.osgi.JarHeaders;
import org.hoplab.shell.osgi.RunningProduct;
import org.osgi.framework.Constants;

/** Wraps a Java file as a bundle. Each class in it that implements a plugin's interface becomes a component. */
final class SourceBundle {
    private static final List<Class<?>> SERVICES = Stream.<Class<?>>concat(
                    Stream.of(Kind.values()).map(Kind::contract), Stream.of(Paper.class))
            .toList();

    private SourceBundle() {}

    static void write(Path file, RunningProduct product, Path jar) throws IOException {
        Sdk sdk = Sdk.of(product);
        SortedMap<String, byte[]> classes = Compilation.of(file, sdk.classPath());
        SortedMap<String, byte[]> components;
        try (URLClassLoader libraries = loaderOf(sdk.libraries())) {
            components = components(file, classes, libraries);
        }
        if (components.isEmpty()) {
            throw new InputException(file + ": no class in it implements RoutingPlugin or another kind of plugin");
        }
        Manifest manifest = new Manifest();
        Attributes headers = manifest.getMainAttributes();
        headers.put(Attributes.Name.MANIFEST_VERSION, "1.0");
        headers.putValue(Constants.BUNDLE_MANIFESTVERSION, "2");
        headers.putValue(
                Constants.BUNDLE_SYMBOLICNAME, "source." + classes.firstKey().replaceAll("[^\\w.]", "_"));
        headers.putValue(Constants.BUNDLE_NAME, file.getFileName().toString());
        headers.putValue(
                Constants.IMPORT_PACKAGE,
                Stream.concat(product.apiPackages().keySet().stream(), libraryPackages(sdk, classes.values()))
                        .collect(Collectors.joining(",")));
        headers.putValue(Constants.DYNAMICIMPORT_PACKAGE, "javax.*");
        headers.putValue("Service-Component", String.join(",", components.keySet()));
        SortedMap<String, byte[]> entries = new TreeMap<>(components);
        classes.forEach((name, bytes) -> entries.put(name.replace('.', '/') + ".class", bytes));
        try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar), manifest)) {
            for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
                out.putNextEntry(new JarEntry(entry.getKey()));
                out.write(entry.getValue());
            }
        }
    }

    /** Only those that the code names, since a library that is imported counts towards the plugin's hash. */
    private static Stream<String> libraryPackages(Sdk sdk, Collection<byte[]> classes) throws IOException {
        return sdk.libraries().stream()
                .flatMap(jar -> JarHeaders.namesIn(jar, Constants.EXPORT_PACKAGE).stream())
                .filter(name -> classes.stream()
                        .anyMatch(bytes ->
                                new String(bytes, StandardCharsets.ISO_8859_1).contains(name.replace('.', '/') + "/")));
    }

    private static URLClassLoader loaderOf(List<Path> jars) throws IOException {
        URL[] urls = new URL[jars.size()];
        for (int i = 0; i < urls.length; i++) {
            urls[i] = jars.get(i).toUri().toURL();
        }
        return new URLClassLoader(urls, Plugin.class.getClassLoader());
    }

    /** The components' descriptions by their paths in the jar. None of the file's code runs here. */
    private static SortedMap<String, byte[]> components(Path file, Map<String, byte[]> classes, ClassLoader parent) {
        ClassLoader loader = new ClassLoader(parent) {
            @Override
            protected Class<?> findClass(String name) throws ClassNotFoundException {
                byte[] bytes = classes.get(name);
                return bytes == null ? super.findClass(name) : defineClass(name, bytes, 0, bytes.length);
            }
        };
        SortedMap<String, byte[]> components = new TreeMap<>();
        for (String name : classes.keySet()) {
            Class<?> type;
            try {
                type = loader.loadClass(name);
            } catch (ClassNotFoundException | LinkageError | SecurityException e) {
                throw new InputException(file + ": " + name + " cannot be loaded: " + e);
            }
            List<Class<?>> services = SERVICES.stream()
                    .filter(service -> service.isAssignableFrom(type))
                    .toList();
            if (!services.isEmpty() && !Modifier.isAbstract(type.getModifiers()) && !type.isAnonymousClass()) {
                if (!Modifier.isPublic(type.getModifiers())
                        || Stream.of(type.getConstructors())
                                .allMatch(constructor -> constructor.getParameterCount() > 0)) {
                    throw new InputException(file + ": " + name + " must be public, and need no arguments to be made");
                }
                components.put("OSGI-INF/plugin-" + components.size() + ".xml", description(name, services));
            }
        }
        return components;
    }

    private static byte[] description(String type, List<Class<?>> services) {
        String provided = services.stream()
                .map(service -> "<provide interface=\"" + service.getName() + "\"/>")
                .collect(Collectors.joining());
        return """
                <?xml version="1.0" encoding="UTF-8"?>
                <scr:component xmlns:scr="http://www.osgi.org/xmlns/scr/v1.3.0" name="%1$s">
                  <service>%2$s</service>
                  <implementation class="%1$s"/>
                </scr:component>
                """.formatted(type, provided).getBytes(StandardCharsets.UTF_8);
    }
}
