package org.hoplab.experiment.reproduce;

import org.hoplab.experiment.format.Json;
import org.hoplab.experiment.format.Tree;

/**
 * A claim with its verdict.
 *
 * @param measured a line for each of its conditions
 */
public record Finding(String claim, String measured, Verdict verdict) {
    static Finding parse(Tree json) {
        return new Finding(
                json.get("claim").text(),
                json.get("measured").text(),
                json.get("verdict").constant(Verdict.class));
    }

    /** What was measured with a line for each step, indented under its condition's first. */
    public String measuredInSteps() {
        return measured.replace("; ", "\n  ");
    }

    Object document() {
        return Json.object("claim", claim, "measured", measured, "verdict", Tree.word(verdict));
    }
}
