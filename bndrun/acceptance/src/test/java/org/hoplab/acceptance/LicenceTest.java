package org.hoplab.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;

/** The archive's list of licences against what is in the archive. */
class LicenceTest {
    private static final Path RELEASE = Hoplab.LAUNCHER.getParent().getParent();
    private static final Path LICENCES = RELEASE.resolve("licenses");

    private static List<Path> filesIn(Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.filter(Files::isRegularFile).toList();
        }
    }

    /** What the list has in code type, column by column. */
    private static List<String> listed(int column) throws IOException {
        return Files.readAllLines(LICENCES.resolve("README.md")).stream()
                .filter(line -> line.startsWith("| "))
                .flatMap(line -> Pattern.compile("`([^`]+)`")
                        .matcher(line.split("\\|", -1)[column])
                        .results())
                .map(name -> name.group(1))
                .toList();
    }

    @Test
    void everyJarAndAllThatIsCopiedIntoOursIsListed() throws IOException {
        List<String> names =
                Stream.concat(listed(3).stream(), listed(4).stream()).toList();
        List<Path> jars = filesIn(RELEASE.resolve("lib")).stream()
                .filter(file -> file.toString().endsWith(".jar"))
                .toList();
        assertThat(jars).isNotEmpty();
        for (Path jar : jars) {
            List<String> code;
            try (ZipFile zip = new ZipFile(jar.toFile())) {
                code = zip.stream()
                        .map(ZipEntry::getName)
                        .filter(name -> name.matches(".*\\.(class|jar|min\\.js)"))
                        .toList();
            }
            if (code.stream().noneMatch(name -> name.startsWith("org/hoplab/"))) {
                String library = jar.getFileName()
                        .toString()
                        .replace("felix.jar", "org.apache.felix.framework")
                        .replaceAll("(-[\\d.]+)?\\.jar", "");
                assertThat(names).contains(library);
            } else {
                assertThat(code.stream().filter(name -> !name.matches("org/hoplab/.*\\.class")))
                        .as(jar.toString())
                        .allMatch(entry -> listed(entry, names));
            }
        }
    }

    private static boolean listed(String entry, List<String> names) {
        return names.stream()
                .anyMatch(name -> entry.startsWith(name.replace('.', '/') + "/")
                        || entry.matches("(.*/)?" + Pattern.quote(name) + "([-\\d.]*\\.jar)?"));
    }

    @Test
    void theListNamesExactlyTheFoldersThatHoldALicence() throws IOException {
        List<String> patterns =
                listed(4).stream().map(name -> name.replace("*", ".*")).toList();
        Set<String> folders = filesIn(LICENCES).stream()
                .filter(file -> file.getFileName().toString().matches(".*LICEN[CS]E.*"))
                .map(file -> LICENCES.relativize(file).getName(0).toString())
                .collect(Collectors.toSet());

        assertThat(folders).allMatch(folder -> patterns.stream().anyMatch(folder::matches));
        assertThat(patterns).allMatch(pattern -> folders.stream().anyMatch(folder -> folder.matches(pattern)));
    }
}
