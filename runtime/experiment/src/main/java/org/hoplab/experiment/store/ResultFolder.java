package org.hoplab.experiment.store;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.hoplab.api.InputException;
import org.hoplab.experiment.format.Disk;
import org.hoplab.experiment.format.Json;
import org.hoplab.experiment.format.Tree;
import org.hoplab.experiment.plan.Plan;
import org.hoplab.scenario.InputFiles;

/** Ties a folder to one plan, so that results of different origin are never mixed or overwritten. */
public final class ResultFolder {
    /** What Hoplab needs to resume and to report, beside the files that are for the user. */
    private static final String RECORDS = "records";

    private static final String SCENARIOS = "scenarios";

    private ResultFolder() {}

    public static Path records(Path folder) {
        return folder.resolve(RECORDS);
    }

    /**
     * Refuses a folder whose results are no part of the plan's, with the reason. The caller holds its lock.
     *
     * @return what the folder was made from; empty if it is new
     */
    static Optional<Provenance> claim(Path folder, Plan plan, Provenance wanted) {
        // A single run that did not finish has left nothing to lose.
        Optional<FolderKind> kind =
                FolderKind.of(folder).filter(held -> held != FolderKind.RUN || RunFolder.isFinished(folder));
        if (kind.isEmpty()) {
            refuseStrangers(folder, plan);
            return Optional.empty();
        }
        if (kind.get() != wanted.kind()) {
            throw refusal(folder, "it holds a " + Tree.word(kind.get()));
        }
        Provenance made = Provenance.read(folder);
        new Mismatch(made, wanted).butForCode(folder, plan).ifPresent(reason -> {
            throw refusal(folder, reason);
        });
        Optional<String> otherCode = Mismatch.ofCode(made.plugins(), wanted.plugins());
        if (otherCode.isPresent() && !plan.updates()) {
            String remedy = wanted.kind() == FolderKind.SWEEP ? "; --update repeats the runs that used it" : "";
            throw refusal(folder, otherCode.get() + remedy);
        }
        return Optional.of(made);
    }

    /** Without a provenance beside it, a file with the name of a result is somebody else's. */
    private static void refuseStrangers(Path folder, Plan plan) {
        Stream.of(
                        Tables.ALWAYS.stream(),
                        Stream.of(RunFolder.RESULT, RECORDS + "/" + Journal.FILE),
                        Stream.of(Tables.NODES).filter(name -> plan.request().perNode()),
                        Stream.of(Tables.SERIES))
                .flatMap(names -> names)
                .filter(name -> Files.exists(folder.resolve(name)))
                .findFirst()
                .ifPresent(name -> {
                    throw refusal(folder, "it has a " + name + " of unknown origin");
                });
    }

    public static InputException refusal(Path folder, String reason) {
        return new InputException(folder + " holds other results: " + reason + "; choose another folder");
    }

    /** The copies of the files that the folder was made from. */
    public static InputFiles inputs(Path folder, Provenance provenance) {
        Map<String, String> texts = new LinkedHashMap<>();
        provenance.inputs().forEach((name, hash) -> {
            String text = Disk.read(input(folder, hash));
            if (!Provenance.hash(text).equals(hash)) {
                throw new InputException(input(folder, hash) + " is no longer a copy of " + name);
            }
            texts.put(name, text);
        });
        return new InputFiles(texts);
    }

    /** Writes the plan's files and scenarios. Each is named by its content, so none replaces what is in force. */
    static void prepare(Path folder, Plan plan, Provenance provenance) {
        Disk.makeFolder(input(folder, ""));
        plan.inputs().values().forEach(text -> Disk.replace(input(folder, Provenance.hash(text)), text));
        if (!Files.exists(scenarios(folder, provenance))) {
            Disk.replace(scenarios(folder, provenance), out -> {
                for (int point = 0; point < plan.grid().points(); point++) {
                    out.write(Json.compact(plan.scenarioAt(point).description()) + "\n");
                }
            });
        }
    }

    /** Puts a prepared plan in force. That is one step, so a crash leaves the folder as before it or as after it. */
    static void adopt(Path folder, Provenance provenance) {
        Disk.replace(folder.resolve(Provenance.FILE), provenance.json());
        try (Stream<Path> files = Files.list(records(folder))) {
            files.filter(file -> file.getFileName().toString().matches(SCENARIOS + "(-\\w+)?\\.jsonl"))
                    .filter(file -> !file.equals(scenarios(folder, provenance)))
                    .toList()
                    .forEach(Disk::delete);
        } catch (IOException e) {
            throw Disk.cannotWrite(records(folder), e);
        }
    }

    /** The file with a line for each point: its scenario under the first seed, with every default filled in. */
    static Path scenarios(Path folder, Provenance provenance) {
        String points = String.join(" ", provenance.points());
        String suffix = points.isEmpty()
                ? ""
                : "-"
                        + Provenance.hash(points + " " + provenance.grid().seedOf(0))
                                .substring(0, 16);
        return records(folder).resolve(SCENARIOS + suffix + ".jsonl");
    }

    private static Path input(Path folder, String hash) {
        return records(folder).resolve("inputs").resolve(hash);
    }
}
