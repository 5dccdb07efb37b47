package org.hoplab.experiment.sweep;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SlurmFolderTest {
    @TempDir
    Path folder;

    /** The variables are those that Slurm sets for --mem and --mem-per-cpu, in megabytes. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            SLURM_MEM_PER_NODE=2048                      | -Xmx1536m
            SLURM_MEM_PER_CPU=1000 SLURM_CPUS_ON_NODE=4  | -Xmx3000m
            SLURM_MEM_PER_NODE=2048 HOPLAB_OPTS=-Xmx1g   | -Xmx1536m -Xmx1g
            SLURM_MEM_PER_NODE=0                         | ''
            """)
    void aTasksHeapFollowsItsMemory(String variables, String options) throws IOException {
        Files.createDirectories(folder.resolve("home/lib"));
        Files.writeString(Files.createDirectory(folder.resolve("home/bin")).resolve("hoplab"), "echo $HOPLAB_OPTS");
        SlurmFolder shared = SlurmFolder.of(folder.resolve("out"));
        Path script = shared.prepare(folder.resolve("home"), List.of());

        Process task = new ProcessBuilder(
                        "sh", "-c", "env -i PATH=\"$PATH\" " + variables + " sh " + script.getFileName())
                .directory(shared.path().toFile())
                .start();

        assertThat(task.getInputStream()).asString(StandardCharsets.UTF_8).isEqualTo(options + "\n");
    }
}
