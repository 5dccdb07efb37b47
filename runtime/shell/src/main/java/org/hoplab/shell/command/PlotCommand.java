package org.hoplab.shell.command;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.hoplab.api.InputException;
import org.hoplab.api.report.Plot;
import org.hoplab.api.report.Plotter;
import org.hoplab.experiment.format.Disk;
import org.hoplab.report.Plots;
import org.hoplab.report.Selection;
import org.hoplab.shell.command.Usage.Flag;

record PlotCommand(Experiments experiments) implements Command {
    private static final Flag X = new Flag("x", "KEY", "a key of the scenario, or time, node or folder");
    private static final Flag Y = new Flag("y", "FIGURE", "a figure, named as in the tables");
    private static final Flag OUT = new Flag("out", "FILE", "a name that ends in .pdf or .svg");
    private static final Flag STYLE =
            new Flag("style", "lines|bars|cdf", "default: lines over quantities, else bars; cdf is the distribution");

    @Override
    public Usage usage() {
        return new Usage(
                "plot",
                List.of("DIR..."),
                Stream.concat(
                                Stream.of(X, Y, OUT, STYLE, Selections.WHERE, Selections.RENAME),
                                PlotOptions.FLAGS.stream())
                        .toList(),
                "Draw one figure of result folders as PDF or SVG",
                "plot hole --x traffic.0.rate --y delayMs.mean --y-scale log --out delay.pdf");
    }

    @Override
    public Object execute(Arguments arguments, Workbench workbench) {
        String figure = arguments.value(Y).orElseThrow(() -> missing(Y, "delayMs.mean"));
        Path file = Selections.output(arguments, OUT).orElseThrow(() -> missing(OUT, "delay.pdf"));
        String format = file.toString().replaceFirst("(?s).*\\.", "").toLowerCase(Locale.ROOT);
        Plotter plotter = experiments.extensions(workbench).plotter(format);
        PlotOptions options = new PlotOptions(arguments);
        Plotter.Layout layout = options.layout();
        // The tables have each swept quantity as a number under this name.
        Optional<String> x = arguments.value(X).map(key -> key.replaceFirst("\\.value$", ""));
        List<String> keys = x.filter(key -> !key.equals(Plots.TIME) && !key.equals(Plots.NODE)).stream()
                .toList();
        try (Selection selection = Selections.read(arguments, keys, workbench)) {
            Plot plot = plot(new Plots(selection), x, figure, arguments.choice(STYLE, List.of("lines", "bars", "cdf")));
            if (plot.series().stream()
                    .flatMap(series -> series.marks().stream())
                    .noneMatch(mark -> Double.isFinite(mark.y().value()))) {
                throw new InputException("plot: no run has a value of " + figure);
            }
            Disk.replace(file, plotter.draw(options.applyTo(plot), layout, format, workbench::warn));
        }
        return file.toString();
    }

    private static Plot plot(Plots plots, Optional<String> x, String figure, Optional<String> style) {
        String key = x.orElse("");
        if (key.equals(Plots.TIME) || key.equals(Plots.NODE)) {
            String only = key.equals(Plots.TIME) ? "lines" : "bars";
            if (!style.orElse(only).equals(only)) {
                throw new InputException("plot: --x " + key + " is drawn as " + only);
            }
            return key.equals(Plots.TIME) ? plots.overTime(figure) : plots.byNode(figure);
        }
        return style.equals(Optional.of("cdf"))
                ? plots.distribution(figure)
                : plots.byKey(
                        x.orElseGet(plots::usualKey),
                        figure,
                        style.map(name -> Plot.Style.valueOf(name.toUpperCase(Locale.ROOT))));
    }

    private static InputException missing(Flag flag, String example) {
        return new InputException("plot: --" + flag.name() + " " + flag.argument() + " is missing, such as " + example);
    }
}
