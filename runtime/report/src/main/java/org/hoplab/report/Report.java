package org.hoplab.report;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.hoplab.api.InputException;
import org.hoplab.experiment.format.Disk;
import org.hoplab.experiment.reproduce.Findings;
import org.hoplab.experiment.reproduce.Plot;
import org.hoplab.experiment.store.FolderKind;
import org.hoplab.experiment.store.Provenance;
import org.hoplab.experiment.store.RunFolder;
import org.hoplab.experiment.store.SweepResults;

/** Writes the report of any result folder. */
public final class Report {
    private static final String FILE = "report.html";

    private Report() {}

    /** Returns the file. */
    public static Path write(Path folder, Consumer<String> warnings) {
        FolderKind kind = FolderKind.of(folder)
                .orElseThrow(
                        () -> new InputException(
                                !Files.isDirectory(folder)
                                        ? "no such folder: " + folder
                                        : folder
                                                + " holds no results; run, compare, sweep and reproduce put them into --out DIR"));
        Page page;
        if (kind == FolderKind.REPRODUCTION) {
            Findings findings = Findings.read(folder);
            page = new Page(findings.title());
            addReproduction(page, folder, findings, warnings);
        } else {
            String scenario = Provenance.read(folder).request().scenario().name();
            page = new Page((kind == FolderKind.RUN ? "Run of " : "Sweep of ") + scenario);
            addExperiment(page, folder, kind, warnings);
        }
        Path file = folder.resolve(FILE);
        Disk.replace(file, page.html());
        return file;
    }

    private static void addExperiment(Page page, Path folder, FolderKind kind, Consumer<String> warnings) {
        if (kind == FolderKind.RUN) {
            new RunSection(page, RunFolder.read(folder)).add();
        } else {
            try (SweepResults results = SweepResults.read(folder)) {
                new SweepSection(page, results).add(warning -> warnings.accept(folder + ": " + warning));
            }
        }
    }

    private static void addReproduction(Page page, Path folder, Findings findings, Consumer<String> warnings) {
        if (findings.claims().isEmpty()) {
            page.warning("There are no verdicts: the reproduction has not ended, or makes no claims.");
        } else {
            page.heading("Claims");
            page.verdicts(findings);
            page.note(
                    "A claim holds if the whole 95% interval bears it out, and fails if all of it contradicts the claim."
                            + (findings.hasVariants()
                                    ? " The paper is judged on its protocol as printed; the repairs are ours."
                                    : "")
                            + (findings.quick() ? " This is the quick study, with fewer and shorter runs." : ""));
        }
        new ChartSection(page, Plot.read(folder)).add();
        for (Findings.Part part : findings.experiments()) {
            Path results = folder.resolve(part.name());
            page.chapter(part.name());
            page.paragraph(part.summary());
            FolderKind.of(results)
                    .filter(kind -> kind == FolderKind.SWEEP || RunFolder.isFinished(results))
                    .ifPresentOrElse(
                            kind -> addExperiment(page, results, kind, warnings), () -> page.warning("Not run yet."));
        }
    }
}
