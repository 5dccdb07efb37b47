package org.hoplab.experiment.sweep;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;

/** Slurm's commands. They are started directly, never through a shell. */
final class Slurm {
    private static final List<String> ARRAY_LIMITS = List.of("MaxArraySize", "max_array_tasks", "MaxJobCount");

    /** Slurm refused, or could not be reached. */
    static final class Refusal extends UncheckedIOException {
        Refusal(String message) {
            super(message, new IOException(message));
        }
    }

    private Slurm() {}

    /** The most tasks that one array may have. */
    static int arrayLimit() {
        String configuration = call(List.of("scontrol", "show", "config"));
        int limit = ARRAY_LIMITS.stream()
                .flatMap(name -> Pattern.compile("\\b" + name + "\\s*=\\s*(\\d{1,9})")
                        .matcher(configuration)
                        .results())
                .mapToInt(setting -> Integer.parseInt(setting.group(1)))
                .min()
                .orElse(0);
        if (limit == 0) {
            throw new Refusal("this Slurm allows no job arrays");
        }
        return limit;
    }

    /** Returns the job's id. */
    static String submit(List<String> arguments) {
        List<String> command = new ArrayList<>(List.of("sbatch", "--parsable"));
        command.addAll(arguments);
        return call(command)
                .lines()
                .filter(line -> line.matches("\\d+(;.*)?"))
                .map(line -> line.replaceFirst(";.*", ""))
                .findFirst()
                .orElseThrow(() -> new Refusal("sbatch submitted no job"));
    }

    /** This user's jobs that wait or run in a folder: for each array, Slurm's reason for its waiting. */
    static Map<String, String> jobsIn(Path folder) {
        String listing = "\n" + call(List.of("squeue", "--me", "--all", "--noheader", "--format=%F|%r|%Z"));
        Map<String, String> jobs = new TreeMap<>();
        Pattern.compile("\n(\\d+)\\|([^|\n]*)\\|" + Pattern.quote(folder.toString()) + "(?=\n)")
                .matcher(listing)
                .results()
                .forEach(job -> jobs.put(job.group(1), job.group(2)));
        return jobs;
    }

    private static String call(List<String> command) {
        Process process;
        try {
            ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
            // A user's standing filters would hide jobs from us.
            builder.environment().keySet().removeIf(name -> name.startsWith("SQUEUE_"));
            process = builder.start();
        } catch (IOException e) {
            throw new Refusal("cannot start " + command.get(0) + ": --on slurm needs Slurm's commands on the PATH");
        }
        try (InputStream output = process.getInputStream()) {
            process.getOutputStream().close();
            String text = new String(output.readAllBytes(), StandardCharsets.UTF_8);
            if (process.onExit().join().exitValue() != 0) {
                throw new Refusal(command.get(0) + " failed: " + text.strip());
            }
            return text;
        } catch (IOException e) {
            throw new Refusal(command.get(0) + " failed: " + e.getMessage());
        }
    }
}
