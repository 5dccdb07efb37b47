package org.hoplab.experiment.reproduce;

import java.util.Map;
import org.hoplab.experiment.format.Json;
import org.hoplab.experiment.format.Tree;
import org.jspecify.annotations.Nullable;

/**
 * What the runs say of a claim, or of one of its conditions.
 *
 * @param measured a line for each condition
 */
public record Outcome(String measured, Verdict verdict) {
    static Outcome parse(Tree json) {
        return new Outcome(json.get("measured").text(), json.get("verdict").constant(Verdict.class));
    }

    /** What was measured with a line for each step, indented under its condition's first. */
    String inSteps() {
        return measured.replace("; ", "\n  ");
    }

    Map<String, @Nullable Object> document() {
        return Json.object("measured", measured, "verdict", Tree.word(verdict));
    }
}
