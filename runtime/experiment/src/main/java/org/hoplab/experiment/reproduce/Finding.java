package org.hoplab.experiment.reproduce;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.hoplab.api.routing.Variant;
import org.hoplab.experiment.format.Json;
import org.hoplab.experiment.format.Tree;
import org.jspecify.annotations.Nullable;

/**
 * A claim with its verdict.
 *
 * @param variant the form of the protocol that {@code outcome} is about; empty if the paper's bundle knows only one
 * @param repaired the outcome with the repairs, beside that of the protocol as printed
 */
public record Finding(String claim, Outcome outcome, Optional<Variant> variant, Optional<Outcome> repaired) {
    static Finding parse(Tree json) {
        Map<String, Tree> fields = json.fields(Function.identity());
        return new Finding(
                json.get("claim").text(),
                Outcome.parse(json),
                Optional.ofNullable(fields.get("variant")).map(word -> word.constant(Variant.class)),
                Optional.ofNullable(fields.get("repaired")).map(Outcome::parse));
    }

    /** Joins the findings on one claim. Those on the repaired protocol alone come last. */
    static List<Finding> sideBySide(List<Finding> printed, List<Finding> repaired) {
        List<Finding> unmatched = new ArrayList<>(repaired);
        List<Finding> joined = new ArrayList<>();
        for (Finding finding : printed) {
            Optional<Finding> match = unmatched.stream()
                    .filter(other -> other.claim.equals(finding.claim))
                    .findFirst();
            match.ifPresent(unmatched::remove);
            joined.add(new Finding(finding.claim, finding.outcome, finding.variant, match.map(Finding::outcome)));
        }
        joined.addAll(unmatched);
        return joined;
    }

    /** Empty if the claim is not made of this form of the protocol. */
    private Optional<Outcome> of(Variant form) {
        if (variant.equals(Optional.of(form))) {
            return Optional.of(outcome);
        }
        return form == Variant.REPAIRED ? repaired : Optional.empty();
    }

    /** A word under each of {@link Findings#verdictHeadings}, or a dash. */
    public List<String> verdicts() {
        return variant.isEmpty()
                ? List.of(Tree.word(outcome.verdict()))
                : Stream.of(Variant.PRINTED, Variant.REPAIRED)
                        .map(form -> of(form).map(found -> Tree.word(found.verdict()))
                                .orElse("-"))
                        .toList();
    }

    /** What was measured, with a line for each step, and under a heading for each form where they differ. */
    public String measuredInSteps() {
        return repaired.filter(other -> !other.equals(outcome))
                .map(other -> "as printed:\n" + outcome.inSteps().indent(2) + "repaired:\n"
                        + other.inSteps().indent(2).stripTrailing())
                .orElseGet(outcome::inSteps);
    }

    Object document() {
        Map<String, @Nullable Object> document = Json.object("claim", claim);
        document.putAll(outcome.document());
        variant.ifPresent(form -> document.put("variant", Tree.word(form)));
        repaired.ifPresent(other -> document.put("repaired", other.document()));
        return document;
    }
}
