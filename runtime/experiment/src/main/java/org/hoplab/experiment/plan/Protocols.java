package org.hoplab.experiment.plan;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.hoplab.scenario.Catalog;
import org.hoplab.scenario.Kind;
import org.hoplab.scenario.text.Value;
import org.hoplab.scenario.text.Value.Field;
import org.hoplab.scenario.text.Value.Mapping;
import org.hoplab.scenario.text.Value.Scalar;
import org.hoplab.scenario.text.Yaml;

/** Reads the protocols that {@code compare} is given. */
final class Protocols {
    static final String TYPE = "type";

    private Protocols() {}

    /**
     * A bare name gets those of the scenario's routing parameters that its plugin has too, so that no protocol runs
     * tuned against another's defaults. A block stands as it is.
     */
    static Value read(String list, Mapping scenario, Catalog catalog, Consumer<String> warnings) {
        Value given = Yaml.parse("--routing", "[" + list + "]");
        if (given.asList().isEmpty()) {
            throw given.place().error("expected protocols, such as exor,dorcd");
        }
        List<Field> tuning = scenario.get(Kind.ROUTING.key()).orElse(given) instanceof Mapping routing
                ? routing.without(TYPE).fields()
                : List.of();
        Set<Field> unused = new LinkedHashSet<>(tuning);
        List<Value> protocols = new ArrayList<>();
        for (Value protocol : given.asList()) {
            List<Field> taken = tuning.stream()
                    .filter(field -> protocol instanceof Scalar name && takes(name, field.key(), catalog))
                    .toList();
            taken.forEach(unused::remove);
            Stream<Field> type = Stream.of(new Field(TYPE, protocol.place(), protocol));
            protocols.add(
                    taken.isEmpty()
                            ? protocol
                            : new Mapping(Stream.concat(type, taken.stream()).toList(), protocol.place()));
        }
        unused.forEach(field -> warnings.accept(
                field.place() + ": routing." + field.key() + " applies to none of the compared protocols"));
        return new Value.Sequence(protocols, given.place());
    }

    private static boolean takes(Scalar name, String parameter, Catalog catalog) {
        return catalog.plugins(Kind.ROUTING).stream()
                .filter(plugin -> plugin.name().equals(name.text()))
                .flatMap(plugin -> plugin.parameters().stream())
                .anyMatch(declared -> declared.name().equals(parameter));
    }
}
