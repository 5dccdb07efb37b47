package org.hoplab.experiment.sweep;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hoplab.api.InputException;
import org.hoplab.experiment.format.Disk;
import org.hoplab.experiment.format.Json;
import org.hoplab.experiment.format.Tree;
import org.hoplab.experiment.store.Provenance;
import org.hoplab.experiment.store.ResultFolder;
import org.hoplab.experiment.store.RunLines;
import org.hoplab.experiment.store.RunRecord;

/**
 * What a sweep and its Slurm tasks share. Tasks find it as their working directory, so the job script holds no path and
 * nothing else of the user's. No file has two writers, which a network file system could not keep apart.
 */
record SlurmFolder(Path path) {
    private static final String SCRIPT = """
            #!/bin/sh
            # One task of a Hoplab sweep. Its runs are one line of the list that is the first argument.

            # Java may have three quarters of the task's memory. By itself it takes a quarter of what it can see.
            megabytes=${SLURM_MEM_PER_NODE:-$((${SLURM_MEM_PER_CPU:-0} * ${SLURM_CPUS_ON_NODE:-${SLURM_CPUS_PER_TASK:-1}}))}
            [ "$megabytes" -eq 0 ] || export HOPLAB_OPTS="-Xmx$((megabytes * 3 / 4))m ${HOPLAB_OPTS:-}"

            exec sh code/bin/hoplab slurm-task ../.. "$1" "$SLURM_ARRAY_TASK_ID" --plugins code/plugins
            """;

    private static final String NAME = "slurm";
    private static final String CLUSTERS = "clusters.txt";

    /** Empty for a sweep that has never been on Slurm. */
    static Optional<SlurmFolder> existing(Path results) {
        return Optional.of(ResultFolder.records(results).resolve(NAME))
                .filter(Files::isDirectory)
                .map(SlurmFolder::new);
    }

    static SlurmFolder of(Path results) {
        Path folder = Disk.makeFolder(ResultFolder.records(results).resolve(NAME));
        try {
            return new SlurmFolder(folder.toRealPath());
        } catch (IOException e) {
            throw Disk.cannotWrite(folder, e);
        }
    }

    Path logs() {
        return path.resolve("logs");
    }

    /** Slurm expands % in the whole path of a log, unless that has a backslash; then all tasks share one log. */
    String logPattern() {
        String logs = logs().toString();
        return logs.contains("\\") ? logs.replace("\\", "\\\\") + "/tasks.log" : logs.replace("%", "%%") + "/%A_%a.log";
    }

    private Path finished() {
        return path.resolve("finished");
    }

    /** Copies the code, so that tasks need only this folder and a rebuild does not reach them. Returns the script. */
    Path prepare(Path home, List<Path> pluginJars) {
        Path code = path.resolve("code");
        removeCode();
        Stream.of(logs(), finished(), code.resolve("plugins")).forEach(Disk::makeFolder);
        try {
            for (String part : List.of("bin", "lib")) {
                try (Stream<Path> files = Files.walk(home.resolve(part), FileVisitOption.FOLLOW_LINKS)) {
                    for (Path file : files.toList()) {
                        Files.copy(file, code.resolve(home.relativize(file)));
                    }
                }
            }
            for (int i = 0; i < pluginJars.size(); i++) {
                Files.copy(pluginJars.get(i), code.resolve("plugins").resolve(i + ".jar"));
            }
        } catch (IOException e) {
            throw Disk.cannotWrite(code, e);
        }
        Path script = path.resolve("job.sh");
        Disk.replace(script, SCRIPT);
        return script;
    }

    /** Only when no job is left. */
    void removeCode() {
        Disk.delete(path.resolve("code"));
        Disk.delete(path.resolve(CLUSTERS));
    }

    /** Those on which jobs may be waiting, even if a later command is given another. */
    Set<String> clusters() {
        Set<String> clusters = new TreeSet<>(Set.of(Slurm.cluster()));
        if (Files.exists(path.resolve(CLUSTERS))) {
            Disk.read(path.resolve(CLUSTERS)).lines().forEach(clusters::add);
        }
        return clusters;
    }

    void noteCluster(String cluster) {
        Set<String> clusters = clusters();
        clusters.add(cluster);
        Disk.replace(path.resolve(CLUSTERS), String.join("\n", clusters) + "\n");
    }

    /**
     * Writes the runs of an array's tasks, and returns the name of the list. The list has its own copy of the
     * provenance, since the folder's changes when the sweep grows.
     */
    String writeList(Provenance provenance, List<int[]> tasks) {
        String text = tasks.stream().map(Json::compact).collect(Collectors.joining("\n", "", "\n"));
        String origin = provenance.json();
        String name = "tasks-" + UUID.nameUUIDFromBytes((origin + text).getBytes(StandardCharsets.UTF_8)) + ".txt";
        Disk.replace(path.resolve(name + ".json"), origin);
        Disk.replace(path.resolve(name), text);
        return name;
    }

    Provenance provenanceOf(String list) {
        return Provenance.readFile(path.resolve(list + ".json"));
    }

    IntStream runsOf(String list, int task) {
        String line = Disk.read(path.resolve(list))
                .lines()
                .skip(task)
                .findFirst()
                .orElseThrow(() -> new InputException(list + " has no task " + task));
        return Json.parse(line).items(Tree::whole).stream().mapToInt(Long::intValue);
    }

    void handIn(RunLines lines, RunRecord record) {
        Disk.replace(finished().resolve(lines.nameOf(record.run()) + ".json"), lines.write(record));
    }

    /** Passes on the records that tasks have handed in. Each is removed once the sink has it. */
    void collect(RunLines lines, Consumer<RunRecord> sink) {
        try (DirectoryStream<Path> files = Files.newDirectoryStream(Disk.makeFolder(finished()), "*.json")) {
            for (Path file : files) {
                lines.read(Disk.read(file)).ifPresent(sink);
                Files.delete(file);
            }
        } catch (IOException e) {
            throw Disk.cannotWrite(finished(), e);
        }
    }
}
