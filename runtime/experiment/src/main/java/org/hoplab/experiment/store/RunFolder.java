package org.hoplab.experiment.store;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.hoplab.api.InputException;
import org.hoplab.engine.Result;
import org.hoplab.engine.ResultDocument;
import org.hoplab.engine.RouteEntry;
import org.hoplab.engine.Stability;
import org.hoplab.experiment.format.Disk;
import org.hoplab.experiment.format.Json;
import org.hoplab.experiment.format.Tree;
import org.hoplab.experiment.plan.Plan;
import org.jspecify.annotations.Nullable;

/** The folder of one run, while it is written. */
public final class RunFolder implements AutoCloseable {
    static final String RESULT = "result.json";

    private static final String TIMELINE = "timeline.json";

    /**
     * What the folder of a finished run holds.
     *
     * @param result as {@code run --json} prints it
     */
    public record Content(Provenance provenance, Tree result, RunRecord record, Tree timeline) {}

    private final Path folder;
    private final Provenance provenance;
    private final FolderLock lock;

    public RunFolder(Path folder, Plan plan) {
        this.folder = folder;
        provenance = Provenance.of(FolderKind.RUN, plan);
        lock = FolderLock.take(folder);
        try {
            if (ResultFolder.claim(folder, plan, provenance)
                    .filter(made -> Mismatch.ofCode(made.plugins(), provenance.plugins())
                            .isEmpty())
                    .isEmpty()) {
                Disk.delete(folder.resolve(RESULT));
                ResultFolder.prepare(folder, plan, provenance);
                ResultFolder.adopt(folder, provenance);
            }
        } catch (RuntimeException e) {
            lock.close();
            throw e;
        }
    }

    /** The result comes last, and shows that the run is finished. */
    public void write(Result result, Optional<List<RouteEntry>> routes, Map<String, @Nullable Object> timeline) {
        Disk.replace(
                ResultFolder.records(folder).resolve(TIMELINE),
                Json.compact(Json.object("stability", Tree.word(result.stability()), "timeline", timeline)));
        Map<String, @Nullable Object> document =
                ResultDocument.of(result, routes, provenance.request().perNode());
        RunRecord record = RunRecord.of(0, new Tree(document), result.stability(), List.of(), List.of());
        try (SweepResults results = SweepResults.of(folder, provenance, new SweepResults.OneRun(record))) {
            new Tables(folder, results).writeDetails();
        }
        Disk.replace(folder.resolve(RESULT), Json.of(document) + "\n");
    }

    /** The files that a run writes beside its records. */
    public static Stream<Path> files(Path folder) {
        return Stream.of(RESULT, Tables.FLOWS, Tables.NODES, Tables.SERIES, Provenance.FILE)
                .map(folder::resolve);
    }

    public static boolean isFinished(Path folder) {
        return Files.exists(folder.resolve(RESULT));
    }

    public static Content read(Path folder) {
        if (!isFinished(folder)) {
            throw new InputException("the run in " + folder + " did not finish; run it again");
        }
        return Tree.read(ResultFolder.records(folder).resolve(TIMELINE), course -> {
            Stability stability = course.get("stability").constant(Stability.class);
            Tree timeline = course.get("timeline");
            return Tree.read(
                    folder.resolve(RESULT),
                    result -> new Content(
                            Provenance.read(folder),
                            result,
                            RunRecord.of(
                                    0,
                                    result,
                                    stability,
                                    timeline.get("delayPercentilesMs").items(Tree::number),
                                    List.of()),
                            timeline));
        });
    }

    @Override
    public void close() {
        lock.close();
    }
}
