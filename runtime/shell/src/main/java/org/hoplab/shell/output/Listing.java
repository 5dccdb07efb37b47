package org.hoplab.shell.output;

import java.util.AbstractList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hoplab.engine.Backlog;
import org.hoplab.engine.RouteEntry;

/** A list that a script can walk, and that prints as a table. */
public final class Listing<T> extends AbstractList<T> {
    private final List<T> items;
    private final String alignment;
    private final List<String> header;
    private final Function<T, List<String>> row;

    /** Makes a listing whose columns are aligned as in {@link Columns#of}. */
    public Listing(List<T> items, String alignment, List<String> header, Function<T, List<String>> row) {
        this.items = List.copyOf(items);
        this.alignment = alignment;
        this.header = header;
        this.row = row;
    }

    public static Listing<RouteEntry> ofRoutes(List<RouteEntry> routes) {
        return new Listing<>(
                routes,
                "llrl",
                List.of("Node", "Destination", "Cost", "Via"),
                route -> List.of(
                        route.node(),
                        route.destination(),
                        String.format(Locale.ROOT, "%.4f", route.cost()),
                        via(route)));
    }

    private static String via(RouteEntry route) {
        return IntStream.range(0, route.via().size())
                .mapToObj(i -> route.via().get(i)
                        + (i < route.shares().size()
                                ? String.format(
                                        Locale.ROOT,
                                        " (%.0f%%)",
                                        100 * route.shares().get(i))
                                : ""))
                .collect(Collectors.joining(", "));
    }

    public static Listing<Backlog> ofBacklogs(List<Backlog> backlogs) {
        return new Listing<>(
                backlogs,
                "llr",
                List.of("Node", "Destination", "Packets"),
                backlog -> List.of(backlog.node(), backlog.destination(), Integer.toString(backlog.packets())));
    }

    @Override
    public T get(int index) {
        return items.get(index);
    }

    @Override
    public int size() {
        return items.size();
    }

    public String table() {
        String table = Columns.of(
                alignment,
                Stream.concat(Stream.of(header), items.stream().map(row)).toList());
        return items.isEmpty() ? table + "\n(none)" : table;
    }
}
