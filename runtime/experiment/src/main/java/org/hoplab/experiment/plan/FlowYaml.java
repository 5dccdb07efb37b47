package org.hoplab.experiment.plan;

import java.util.HexFormat;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.hoplab.experiment.format.Json;
import org.hoplab.scenario.text.Value;

/** Writes a value as one line of YAML, which {@code --set} reads back and a spreadsheet takes for no formula. */
final class FlowYaml {
    private static final Pattern PLAIN = Pattern.compile("[\\w./][\\w./%+-]*|-[\\d.]+[a-zA-Z/%]*");

    /** What JSON leaves bare and YAML does not allow so. */
    private static final Pattern UNPRINTABLE = Pattern.compile("[\\x7f-\\x9f\\u2028\\u2029\\ufeff]");

    private FlowYaml() {}

    static String of(Value value) {
        if (value instanceof Value.Mapping block) {
            return block.fields().stream()
                    .map(field -> scalar(field.key()) + ": " + of(field.value()))
                    .collect(Collectors.joining(", ", "{", "}"));
        }
        if (value instanceof Value.Sequence list) {
            return list.items().stream().map(FlowYaml::of).collect(Collectors.joining(", ", "[", "]"));
        }
        return scalar(((Value.Scalar) value).text());
    }

    private static String scalar(String text) {
        return PLAIN.matcher(text).matches()
                ? text
                : UNPRINTABLE
                        .matcher(Json.compact(text))
                        .replaceAll(match -> "\\\\u"
                                + HexFormat.of().toHexDigits(match.group().charAt(0)));
    }
}
