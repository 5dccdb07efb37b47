package org.hoplab.api.experiment;

import java.util.List;

/**
 * A finding of a paper. It holds if all of its conditions do, fails if any does, and is inconclusive otherwise.
 *
 * @param statement the finding in a sentence, with its place in the paper
 */
public record Claim(String statement, List<Condition> conditions) {
    public Claim {
        if (conditions.isEmpty()) {
            throw new IllegalArgumentException("a claim needs a condition: " + statement);
        }
        conditions = List.copyOf(conditions);
    }

    public static Claim of(String statement, Condition... conditions) {
        return new Claim(statement, List.of(conditions));
    }
}
