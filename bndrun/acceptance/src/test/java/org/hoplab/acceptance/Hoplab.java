package org.hoplab.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** Runs {@code bin/hoplab} of the distribution that was just built, in a process of its own. */
public record Hoplab(int exitCode, String out, String err) {
    public static final Path TARGET = Project.ROOT.resolve("bndrun/distribution/target");
    public static final String VERSION = System.getProperty("hoplab.version");
    public static final String RELEASE = "hoplab-" + VERSION;
    public static final Path LAUNCHER = TARGET.resolve(RELEASE).resolve(RELEASE).resolve("bin/hoplab");

    public static Hoplab run(Path folder, String... arguments) {
        return run(LAUNCHER, folder, "", arguments);
    }

    public static Hoplab run(Path launcher, Path folder, String stdin, String... arguments) {
        try {
            Path in = Files.writeString(Files.createTempFile(folder, "in", ".txt"), stdin);
            Path out = Files.createTempFile(folder, "out", ".txt");
            Path err = Files.createTempFile(folder, "err", ".txt");
            Process process = new ProcessBuilder(Stream.concat(Stream.of(launcher.toString()), Stream.of(arguments))
                            .toList())
                    .directory(folder.toFile())
                    .redirectInput(in.toFile())
                    .redirectOutput(out.toFile())
                    .redirectError(err.toFile())
                    .start();
            if (!process.waitFor(5, TimeUnit.MINUTES)) {
                process.destroyForcibly();
                throw new AssertionError("hoplab hangs: " + List.of(arguments));
            }
            return new Hoplab(process.exitValue(), Files.readString(out), Files.readString(err));
        } catch (IOException | InterruptedException e) {
            throw new AssertionError(e);
        }
    }

    /** The output of a run that must have succeeded. */
    public JsonNode json() throws IOException {
        assertThat(exitCode).as(err).isZero();
        return new ObjectMapper().readTree(out);
    }
}
