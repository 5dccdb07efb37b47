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
    /** The variable in which all of Slurm's commands look for another cluster than their own. */
    static final String CLUSTER = "SLURM_CLUSTERS";

    /**
     * A user's standing filters would hide jobs from us. And if Hoplab itself runs in a job, its tasks must not inherit
     * that job's size, which they would take for their own.
     */
    private static final Pattern WITHHELD = Pattern.compile("SQUEUE_.*|SLURM_(MEM_PER_.*|CPUS_PER_TASK|CPUS_ON_NODE)");

    private static final List<String> ARRAY_LIMITS = List.of("MaxArraySize", "max_array_tasks", "MaxJobCount");

    /** Slurm refused, or could not be reached. */
    static final class Refusal extends UncheckedIOException {
        Refusal(String message) {
            super(message, new IOException(message));
        }
    }

    /** A job that was submitted; its cluster is empty if that is the commands' own. */
    record Job(String id, String cluster) {}

    private Slurm() {}

    /** The cluster that jobs go to; empty for the commands' own. */
    static String cluster() {
        return System.getenv().getOrDefault(CLUSTER, "");
    }

    /** The most tasks that one array may have. */
    static int arrayLimit() {
        String configuration = call(List.of("scontrol", "show", "config"), cluster());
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

    static Job submit(List<String> arguments) {
        List<String> command = new ArrayList<>(List.of("sbatch", "--parsable"));
        command.addAll(arguments);
        return call(command, cluster())
                .lines()
                .filter(line -> line.matches("\\d+(;.*)?"))
                .map(line -> new Job(line.replaceFirst(";.*", ""), line.replaceFirst("\\d+;?", "")))
                .findFirst()
                .orElseThrow(() -> new Refusal("sbatch submitted no job"));
    }

    /** This user's jobs that wait or run in a folder: for each array, Slurm's reason for its waiting. */
    static Map<String, String> jobsIn(Path folder, String cluster) {
        String listing = "\n" + call(List.of("squeue", "--me", "--all", "--noheader", "--format=%F|%r|%Z"), cluster);
        Map<String, String> jobs = new TreeMap<>();
        Pattern.compile("\n(\\d+)\\|([^|\n]*)\\|" + Pattern.quote(folder.toString()) + "(?=\n)")
                .matcher(listing)
                .results()
                .forEach(job -> jobs.put(job.group(1), job.group(2)));
        return jobs;
    }

    private static String call(List<String> command, String cluster) {
        Process process;
        try {
            ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
            builder.environment().keySet().removeIf(WITHHELD.asMatchPredicate().or(CLUSTER::equals));
            if (!cluster.isEmpty()) {
                builder.environment().put(CLUSTER, cluster);
            }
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
