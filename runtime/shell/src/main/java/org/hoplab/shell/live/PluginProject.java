package org.hoplab.shell.live;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.jar.Attributes;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hoplab.scenario.Kind;

/** A Maven and bnd project with a working plugin, a scenario and the contract tests. */
public record PluginProject(String kind, String name) {
    private static final Pattern PLACEHOLDER = Pattern.compile("@([a-z]+)@");
    private static final Pattern JAR = Pattern.compile("(.+?)-(\\d[\\d.]*)\\.jar");

    /** The jars that a plugin and its tests are compiled against, besides those of the {@code sdk} folder. */
    private static final Pattern COMPILED_AGAINST = Pattern.compile("hoplab-(api|scenario|engine)-.*");

    /** The bundles of the shell and of experiments, which no test needs. */
    private static final Pattern LEFT_OUT = Pattern.compile(
            "(hoplab-(shell|report|repository|experiment)-|jline-|commons-cli-|org\\.(apache|osgi)\\.).*");

    /** The kinds that have a template. */
    public static List<String> kinds() {
        return Stream.of(Kind.values())
                .map(Kind::key)
                .filter(kind -> PluginProject.class.getResource("/templates/" + kind + "/plugin.txt") != null)
                .toList();
    }

    /** The command line that tries the plugin out, once it is built. */
    public String firstUse() {
        return "hoplab " + (kind.equals(Kind.COMMAND.key()) ? name : "run") + " " + name + "/example --plugins target";
    }

    public void write(Path folder, Sdk sdk) throws IOException {
        String type =
                Stream.of(name.split("-")).map(PluginProject::capitalised).collect(Collectors.joining()) + "Plugin";
        String javaPackage = "plugins." + kind + "_" + name.replace('-', '_');
        Map<String, String> values = Map.of(
                "kind",
                kind,
                "name",
                name,
                "class",
                type,
                "package",
                javaPackage,
                "use",
                firstUse(),
                "contract",
                capitalised(kind) + "Contract",
                "dependencies",
                copyLibraries(folder.resolve("lib"), sdk));
        String source = "/java/" + javaPackage.replace('.', '/') + "/" + type;
        Map<String, String> files = Map.of(
                "pom.xml",
                "pom",
                "bnd.bnd",
                "bnd",
                "README.md",
                "readme",
                ".gitignore",
                "gitignore",
                "src/main" + source + ".java",
                kind + "/plugin",
                "src/test" + source + "Test.java",
                "test",
                "src/main/resources/scenarios/" + name + "/example.yaml",
                kind + "/scenario");
        if (PluginProject.class.getResource("/templates/" + kind + "/sample.txt") != null) {
            files = new HashMap<>(files);
            files.put("src/main/resources/scenarios/" + name + "/sample.txt", kind + "/sample");
        }
        for (Map.Entry<String, String> file : files.entrySet()) {
            Path target = folder.resolve(file.getKey());
            Files.createDirectories(target.toAbsolutePath().getParent());
            Files.writeString(target, fill(file.getValue(), values));
        }
    }

    /** Returns the POM's dependencies on them. */
    private static String copyLibraries(Path lib, Sdk sdk) throws IOException {
        Files.createDirectories(lib);
        List<Path> tools = Stream.concat(sdk.jars("sdk").stream(), sdk.jars("sdk/annotations").stream())
                .toList();
        List<Path> libraries = sdk.libraries();
        StringBuilder dependencies = new StringBuilder();
        List<String> testRuntime = new ArrayList<>();
        for (Path jar : Stream.concat(
                        sdk.jars("bundles").stream()
                                .filter(bundle -> !LEFT_OUT.matcher(
                                                bundle.getFileName().toString())
                                        .matches()),
                        Stream.concat(sdk.jars("plugins").stream(), tools.stream()))
                .toList()) {
            String file = jar.getFileName().toString();
            Files.write(lib.resolve(file), Files.readAllBytes(jar));
            Matcher parts = JAR.matcher(file);
            if ((tools.contains(jar)
                            || libraries.contains(jar)
                            || COMPILED_AGAINST.matcher(file).matches())
                    && parts.matches()) {
                dependencies.append(
                        fill("dependency", Map.of("artifact", parts.group(1), "version", parts.group(2), "jar", file)));
            } else {
                testRuntime.add(file);
            }
        }
        Manifest manifest = new Manifest();
        manifest.getMainAttributes().put(Attributes.Name.MANIFEST_VERSION, "1.0");
        manifest.getMainAttributes().put(Attributes.Name.CLASS_PATH, String.join(" ", testRuntime));
        new JarOutputStream(Files.newOutputStream(lib.resolve("test-runtime.jar")), manifest).close();
        return dependencies.toString().stripTrailing();
    }

    private static String fill(String template, Map<String, String> values) throws IOException {
        try (InputStream in =
                requireNonNull(PluginProject.class.getResourceAsStream("/templates/" + template + ".txt"))) {
            return PLACEHOLDER
                    .matcher(new String(in.readAllBytes(), StandardCharsets.UTF_8))
                    .replaceAll(match -> Matcher.quoteReplacement(requireNonNull(values.get(match.group(1)))));
        }
    }

    private static String capitalised(String word) {
        return word.substring(0, 1).toUpperCase(Locale.ROOT) + word.substring(1);
    }
}
