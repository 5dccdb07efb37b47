package org.hoplab.api.routing;

import java.util.Locale;
import org.hoplab.api.Parameter;
import org.hoplab.api.Type;

/**
 * The two forms of a published protocol. The variant only chooses the defaults of the repairs' own parameters, so a
 * plugin declares {@link #PARAMETER} before those, and reads only them.
 *
 * <pre>{@code
 * static final Parameter<Boolean> CONFIRM = Variant.repair("confirm", "Acknowledge the forwarding order");
 * static final Parameter<Integer> TTL = Variant.repair(Parameter.of("ttl", Type.LIMIT, "Most hops"), "32", "unlimited");
 * }</pre>
 */
public enum Variant {
    /** With the changes that the plugin's authors found necessary. */
    REPAIRED,
    /** As its paper describes it. */
    PRINTED;

    public static final Parameter<Variant> PARAMETER = Parameter.of(
                    "variant",
                    Type.choice(Variant.class),
                    "The protocol with our repairs, or as its paper prints it; sets the default of each repair")
            .orElse("repaired");

    /** The switch of a repair, which is on unless the variant is {@code printed}. */
    public static Parameter<Boolean> repair(String name, String help) {
        return repair(Parameter.of(name, Type.FLAG, help), "true", "false");
    }

    /** The parameter with a default for each variant. */
    public static <T> Parameter<T> repair(Parameter<T> parameter, String repaired, String printed) {
        return parameter.orElse(repaired).orElseIf(PARAMETER, PRINTED, printed);
    }

    /** A scenario's block for a routing in this variant, with further parameters such as {@code "k: 2"}. */
    public String of(String routing, String... parameters) {
        return "{type: " + routing + ", variant: " + name().toLowerCase(Locale.ROOT)
                + (parameters.length == 0 ? "" : ", " + String.join(", ", parameters)) + "}";
    }
}
