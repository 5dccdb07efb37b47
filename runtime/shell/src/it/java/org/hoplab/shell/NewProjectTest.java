package org.hoplab.shell;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.hoplab.acceptance.Hoplab;
import org.hoplab.acceptance.Project;
import org.hoplab.shell.live.PluginProject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A stranger's way with each kind of plugin: new, Maven, index, install and use, all outside the checkout. */
class NewProjectTest {
    private static final List<String> KINDS = PluginProject.kinds();

    @TempDir
    Path author;

    @TempDir
    Path user;

    @Test
    void eachKindBuildsPassesItsContractInstallsFromARepositoryAndWorks() throws Exception {
        assertThat(KINDS).contains("routing", "mac", "channel", "estimator", "observer", "queue", "command", "format");
        Path repository = publish();

        script(user, "install my-KIND --repository " + repository);

        assertThat(Hoplab.run(user, "my-command", "dorcd/fan", "--top", "1").out())
                .matches("Node \\S+ has \\d+ neighbours.\n");
        try (Console shell = Console.onAPipe(user)) {
            for (String kind : KINDS) {
                JsonNode result = new ObjectMapper().readTree(shell.ask("run my-" + kind + "/example --json"));
                assertThat(result.get("deliveryRatio").asDouble()).as(kind).isGreaterThan(0.9);
                assertThat(result.at("/provenance/plugins").has(kind + "/my-" + kind))
                        .as(kind)
                        .isEqualTo(!List.of("command", "panel").contains(kind));
                assertThat(result.at("/observers/my-observer").isEmpty()).isEqualTo(!kind.equals("observer"));
            }
            shell.ask("run my-panel/example --out results\nreport results");
        }
        assertThat(user.resolve("results/report.html")).content().contains("my-panel: frames");
    }

    private Path publish() throws IOException {
        script(author, "new KIND my-KIND");
        buildAll();
        Path repository = Files.createDirectory(author.resolve("repository"));
        for (String kind : KINDS) {
            String jar = "%1$s-my-%1$s-0.1.0.jar".formatted(kind);
            Files.copy(author.resolve("my-" + kind + "/target/" + jar), repository.resolve(jar));
        }
        assertThat(Hoplab.run(author, "index", "repository", "--json").json().findValues("plugins"))
                .map(plugins -> plugins.get(0).asText())
                .containsExactlyInAnyOrderElementsOf(
                        KINDS.stream().map(kind -> kind + "/my-" + kind).toList());
        return repository;
    }

    /** Runs a statement for each kind. */
    private static void script(Path folder, String statement) {
        Hoplab shell = Hoplab.run(Hoplab.LAUNCHER, folder, forEachKind(statement + "\n"), "shell");
        assertThat(shell.exitCode()).as(shell.err()).isZero();
        assertThat(shell.err()).doesNotContain("warning");
    }

    /** In one reactor and one process, which takes a fraction of the time. */
    private void buildAll() throws IOException {
        Path pom = Files.writeString(author.resolve("pom.xml"), """
                <project>
                  <modelVersion>4.0.0</modelVersion>
                  <groupId>all</groupId><artifactId>all</artifactId><version>1</version><packaging>pom</packaging>
                  <modules>%s</modules>
                </project>
                """.formatted(forEachKind("<module>my-KIND</module>")));
        Hoplab maven = Hoplab.run(
                Path.of("env"),
                author,
                "",
                "MAVEN_OPTS=-XX:TieredStopAtLevel=1 -XX:+UseSerialGC",
                Project.ROOT.resolve("mvnw").toString(),
                "--batch-mode",
                "-DforkCount=0",
                "--file",
                pom.toString(),
                "package");
        assertThat(maven.out()
                        .lines()
                        .filter(line -> line.matches(".*(\\[WARNING]|\\[ERROR]|Tests run: 0).*"))
                        .filter(line -> !line.matches(".*WARNING.*(forkCount|not forking).*")))
                .isEmpty();
        assertThat(maven.exitCode()).as(maven.out()).isZero();
    }

    private static String forEachKind(String pattern) {
        return KINDS.stream().map(kind -> pattern.replace("KIND", kind)).collect(Collectors.joining());
    }
}
