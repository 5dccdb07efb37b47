package org.hoplab.scenario.text;

import java.text.Normalizer;
import java.util.List;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hoplab.api.InputException;
import org.hoplab.api.world.Topology;

/** Names are text, but a program that took 38 for a float saves it as {@code 38.0}. */
public final class NodeNames {
    private static final Pattern WHOLE_AS_FLOAT = Pattern.compile("(0|[1-9]\\d*)[.,]0+");

    private NodeNames() {}

    /**
     * The node of this name, or else of that whole number, or else the only one with this label. The exception gives the
     * cause alone.
     */
    public static int idOf(String typed, Topology topology) {
        return Stream.of(typed, composed(typed), withoutFraction(typed))
                .map(topology::idOf)
                .flatMapToInt(OptionalInt::stream)
                .findFirst()
                .orElseGet(() -> byLabel(composed(typed), topology));
    }

    private static int byLabel(String label, Topology topology) {
        List<Integer> nodes = IntStream.range(0, topology.size())
                .filter(node -> topology.label(node).equals(label))
                .limit(2)
                .boxed()
                .toList();
        if (nodes.size() > 1) {
            throw new InputException("'" + label + "' is the label of several nodes, such as '"
                    + topology.names().get(nodes.get(0)) + "' and '"
                    + topology.names().get(nodes.get(1)) + "'; give the name");
        }
        return nodes.stream()
                .findFirst()
                .orElseThrow(() -> new InputException(Spelling.unknown("node", label, topology.names())));
    }

    /** Unicode has two ways to write a letter with an accent, and they are one name. */
    static String composed(String name) {
        return Normalizer.normalize(name, Normalizer.Form.NFC);
    }

    static boolean isWholeAsFloat(String name) {
        return WHOLE_AS_FLOAT.matcher(name).matches();
    }

    static String withoutFraction(String name) {
        Matcher whole = WHOLE_AS_FLOAT.matcher(name);
        return whole.matches() ? whole.group(1) : name;
    }
}
