package org.hoplab.scenario.text;

import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hoplab.api.InputException;
import org.hoplab.api.world.Topology;

/** Names are text, but a program that took 38 for a float saves it as {@code 38.0}. */
public final class NodeNames {
    private static final Pattern WHOLE_AS_FLOAT = Pattern.compile("(0|[1-9]\\d*)[.,]0+");

    private NodeNames() {}

    /** The node of exactly this name, or else of that whole number. The exception gives the cause alone. */
    public static int idOf(String name, Topology topology) {
        OptionalInt exact = topology.idOf(name);
        return (exact.isPresent() ? exact : topology.idOf(withoutFraction(name)))
                .orElseThrow(() -> new InputException(Spelling.unknown("node", name, topology.names())));
    }

    static boolean isWholeAsFloat(String name) {
        return WHOLE_AS_FLOAT.matcher(name).matches();
    }

    static String withoutFraction(String name) {
        Matcher whole = WHOLE_AS_FLOAT.matcher(name);
        return whole.matches() ? whole.group(1) : name;
    }
}
