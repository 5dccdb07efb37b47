package org.hoplab.benchmark;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What one process cost, from its start to its exit, and what it printed. GNU time measures it. */
record Trial(double seconds, double megabytes, String output) {
    static Trial of(Map<String, String> environment, List<String> command) {
        try {
            Path cost = Files.createTempFile("hoplab-cost", ".txt");
            ProcessBuilder builder = new ProcessBuilder(Stream.concat(
                                    Stream.of("/usr/bin/time", "-f", "%M", "-o", cost.toString()), command.stream())
                            .toList())
                    .redirectErrorStream(true);
            builder.environment().putAll(environment);
            long began = System.nanoTime();
            Process process = builder.start();
            String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            int exitCode = process.waitFor();
            double seconds = (double) (System.nanoTime() - began) / 1e9;
            String kilobytes = Files.readString(cost).strip();
            Files.delete(cost);
            if (exitCode != 0) {
                throw new IllegalStateException(command + " failed: " + output);
            }
            return new Trial(seconds, Double.parseDouble(kilobytes) / 1024, output);
        } catch (IOException | InterruptedException e) {
            throw new IllegalStateException(command + " did not run", e);
        }
    }

    static Trial median(int repeats, Supplier<Trial> trial) {
        return Stream.generate(trial)
                .limit(repeats)
                .sorted(Comparator.comparingDouble(Trial::seconds))
                .toList()
                .get(repeats / 2);
    }

    /** The first number of this name in the JSON that it printed; NaN if there is none. */
    double figure(String name) {
        Matcher field = Pattern.compile("\"" + name + "\": *([\\d.eE-]+)").matcher(output);
        return field.find() ? Double.parseDouble(field.group(1)) : Double.NaN;
    }

    double frames() {
        return figure("frames");
    }
}
