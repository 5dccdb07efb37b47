package org.hoplab.report;

import java.util.Optional;
import java.util.StringJoiner;
import org.hoplab.experiment.format.Json;
import org.hoplab.experiment.format.Tree;
import org.hoplab.experiment.plan.Axis;
import org.hoplab.experiment.store.Provenance;

/** The part of a report that says what the results were made from. */
final class Origin {
    private Origin() {}

    static void add(Page page, Provenance provenance, Optional<Tree> scenario) {
        StringJoiner text = new StringJoiner("\n");
        text.add("scenario " + provenance.request().scenario().name());
        provenance.request().settings().forEach(setting -> text.add("--set " + setting));
        for (Axis axis : provenance.grid().axes()) {
            axis.levels().stream()
                    .filter(level -> !level.label().equals(level.text()))
                    .forEach(level -> text.add(axis.key() + " " + level.label() + " is " + level.text()));
        }
        text.add("");
        provenance.plugins().forEach((id, code) -> text.add(code.hash() + "  " + id + " " + code.version()));
        text.add("");
        provenance.inputs().forEach((name, hash) -> text.add(hash + "  " + name));
        scenario.map(Tree::value).ifPresent(filledIn -> text.add("").add(Json.of(filledIn)));
        page.folded("Provenance of " + provenance.request().title(), text.toString());
    }
}
