package org.hoplab.shell.output;

import java.util.ArrayList;
import java.util.List;
import org.hoplab.experiment.format.Tree;
import org.hoplab.experiment.reproduce.Finding;
import org.hoplab.experiment.reproduce.Findings;

/** A reproduction's findings for people. */
public final class Verdicts {
    private Verdicts() {}

    public static String of(Findings findings) {
        List<List<String>> rows = new ArrayList<>();
        for (Finding finding : findings.claims()) {
            rows.add(List.of("", ""));
            rows.add(List.of(Tree.word(finding.verdict()), finding.claim()));
            finding.measuredInSteps().lines().forEach(line -> rows.add(List.of("", "  " + line)));
        }
        return Columns.printable(findings.title()) + (findings.quick() ? " (quick)" : "") + "\n"
                + Columns.of("ll", rows);
    }
}
