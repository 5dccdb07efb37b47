package org.hoplab.experiment.sweep;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.hoplab.api.InputException;

/** The options that a user passes through to {@code sbatch}. */
public record SbatchOptions(List<String> words) {
    /** With these, the tasks would not be the sweep's, or could not be found again. */
    private static final List<String> RESERVED =
            List.of("--array", "--chdir", "--wrap", "--clusters", "--test-only", "--wait", "--quiet");

    /** Their short forms, which may follow other letters that take no value. */
    private static final Pattern RESERVED_LETTER = Pattern.compile("-[HOsv]*[aDMWQ].*", Pattern.DOTALL);

    /** The variables that sbatch reads in their place. */
    private static final List<String> RESERVED_VARIABLES =
            List.of("SBATCH_ARRAY_INX", "SBATCH_CLUSTERS", "SBATCH_WAIT");

    private static final String REASON = " cannot be passed on; Hoplab makes and watches the arrays";

    /** Refuses a variable that stands for an option that is refused. */
    public static void checkEnvironment(Map<String, String> environment) {
        RESERVED_VARIABLES.stream().filter(environment::containsKey).findFirst().ifPresent(name -> {
            throw new InputException("the environment variable " + name + REASON + ". Unset it"
                    + (name.endsWith("CLUSTERS") ? ", and name another cluster in " + Slurm.CLUSTER : ""));
        });
    }

    /** sbatch takes any beginning of a long option for the whole. */
    private static boolean isReserved(String option) {
        String name = option.split("=", 2)[0];
        return name.startsWith("--")
                ? RESERVED.stream().anyMatch(reserved -> reserved.startsWith(name))
                : RESERVED_LETTER.matcher(option).matches();
    }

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
                if (isReserved(parts.get(0))) {
                    throw new InputException("--sbatch: " + option + REASON);
                }
                words.addAll(parts);
            }
        }
        return new SbatchOptions(List.copyOf(words));
    }
}
