package org.hoplab.experiment.store;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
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

    private static final String SCENARIOS = "scenarios.jsonl";

    /** Without a provenance beside it, a file with one of these names is somebody else's. */
    private static final List<String> RESULTS = List.of(
            Tables.RUNS,
            Tables.SUMMARY,
            Tables.FLOWS,
            Tables.DIFFERENCES,
            RunFolder.RESULT,
            RECORDS + "/" + Journal.FILE);

    private ResultFolder() {}

    public static Path records(Path folder) {
        return folder.resolve(RECORDS);
    }

    /** Locks a folder that is new or was made from the same plan, and refuses any other with the reason. */
    static FolderLock claim(Path folder, Plan plan, Provenance wanted) {
        FolderLock lock = FolderLock.take(folder);
        try {
            // A single run that did not finish has left nothing to lose.
            Optional<FolderKind> kind =
                    FolderKind.of(folder).filter(held -> held != FolderKind.RUN || RunFolder.isFinished(folder));
            Optional<String> reason = kind.isEmpty()
                    ? RESULTS.stream()
                            .filter(name -> Files.exists(folder.resolve(name)))
                            .findFirst()
                            .map(name -> "it has a " + name + " of unknown origin")
                    : kind.filter(held -> held != wanted.kind())
                            .map(held -> "it holds a " + Tree.word(held))
                            .or(() -> mismatch(folder, plan, wanted));
            if (reason.isPresent()) {
                throw refusal(folder, reason.get());
            }
            if (kind.isEmpty()) {
                found(folder, plan, wanted);
            }
            return lock;
        } catch (RuntimeException e) {
            lock.close();
            throw e;
        }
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

    /** The provenance comes last: until it is there, the folder is still new. */
    private static void found(Path folder, Plan plan, Provenance provenance) {
        Disk.makeFolder(input(folder, ""));
        plan.inputs().values().forEach(text -> Disk.replace(input(folder, Provenance.hash(text)), text));
        Disk.replace(records(folder).resolve(SCENARIOS), out -> {
            for (int point = 0; point < plan.grid().points(); point++) {
                out.write(description(plan, point) + "\n");
            }
        });
        Disk.replace(folder.resolve(Provenance.FILE), provenance.json());
    }

    private static Path input(Path folder, String hash) {
        return records(folder).resolve("inputs").resolve(hash);
    }

    private static String description(Plan plan, int point) {
        return Json.compact(plan.scenarioAt(point).description());
    }

    private static Optional<String> mismatch(Path folder, Plan plan, Provenance wanted) {
        Provenance made = Provenance.read(folder);
        return Mismatch.ofRuns(made.grid(), wanted.grid())
                .or(() -> otherScenario(records(folder).resolve(SCENARIOS), plan))
                .or(() -> Mismatch.ofInputs(made, wanted))
                .or(() -> Mismatch.ofCode(made.plugins(), wanted.plugins()));
    }

    private static Optional<String> otherScenario(Path file, Plan plan) {
        try (BufferedReader lines = Files.newBufferedReader(file)) {
            Optional<String> reason = Optional.empty();
            for (int point = 0; point < plan.grid().points() && reason.isEmpty(); point++) {
                Tree made = Json.parse(Objects.toString(lines.readLine(), ""));
                reason = Mismatch.ofScenarios(
                        "", made.value(), Json.parse(description(plan, point)).value());
            }
            return reason;
        } catch (IOException | Tree.Malformed e) {
            return Optional.of(file + " is missing or damaged");
        }
    }
}
