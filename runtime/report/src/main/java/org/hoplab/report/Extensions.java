package org.hoplab.report;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.hoplab.api.InputException;
import org.hoplab.api.report.PanelPlugin;
import org.hoplab.api.report.Plotter;

/**
 * The plugins that reports and plots draw on.
 *
 * @param plotters asked for only when there is something to draw
 */
public record Extensions(List<PanelPlugin> panels, Supplier<List<Plotter>> plotters, Consumer<String> warnings) {
    /** The first that writes a format. */
    public Plotter plotter(String format) {
        List<Plotter> installed = plotters.get();
        return installed.stream()
                .filter(plotter -> plotter.formats().contains(format))
                .findFirst()
                .orElseThrow(() -> new InputException("the name of a plot's file must end in "
                        + installed.stream()
                                .flatMap(plotter -> plotter.formats().stream())
                                .distinct()
                                .sorted()
                                .map("."::concat)
                                .collect(Collectors.joining(" or "))));
    }
}
