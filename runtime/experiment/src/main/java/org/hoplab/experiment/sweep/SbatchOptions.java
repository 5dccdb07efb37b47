package org.hoplab.experiment.sweep;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.hoplab.api.InputException;

/** The options that a user passes through to {@code sbatch}. */
public record SbatchOptions(List<String> words) {
    /** With these, the tasks would not be the sweep's, or could not be found again. */
    private static final Pattern RESERVED =
            Pattern.compile("(--(array|chdir|wrap|clusters?|test-only|wait)(=.*)?|-[aDMW].*)", Pattern.DOTALL);

    /** Each text holds one option or several, as in {@code "-p short --time=10"}. */
    public static SbatchOptions parse(List<String> texts) {
        List<String> words = new ArrayList<>();
        for (String text : texts) {
            for (String option : text.strip().split("\\s+(?=--?[a-zA-Z])", -1)) {
                List<String> parts =
                        option.matches("(?s)-[\\w-]+\\s.*") ? List.of(option.split("\\s+", 2)) : List.of(option);
                if (!option.matches("(?s)--?[a-zA-Z].*")) {
                    throw new InputException("--sbatch: expected an option such as --time=30, found '" + option + "'");
                }
                if (RESERVED.matcher(parts.get(0)).matches()) {
                    throw new InputException(
                            "--sbatch: " + option + " cannot be passed on; Hoplab makes and watches the arrays");
                }
                words.addAll(parts);
            }
        }
        return new SbatchOptions(List.copyOf(words));
    }
}
