package org.hoplab.shell.command;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.hoplab.api.InputException;
import org.hoplab.api.report.Plot;
import org.hoplab.api.report.Plotter;
import org.hoplab.shell.command.Usage.Flag;

/** The options that say how a plot looks. */
record PlotOptions(Arguments arguments) {
    private static final Flag TITLE = new Flag("title", "TEXT", "a line above the plot");
    private static final Flag WIDTH = new Flag(
            "width", "LENGTH", "such as 85mm, 3.5in or 252pt; or column (3.5in, the default) or page (7.16in)");
    private static final Flag HEIGHT =
            new Flag("height", "LENGTH", "default: three quarters of the width, at most 3.5in");
    private static final Flag FONT_SIZE = new Flag("font-size", "LENGTH", "of the labels (default: 8pt)");
    private static final Flag GREY = new Flag("grey", "", "no colours");
    private static final AxisFlags X = AxisFlags.of("x");
    private static final AxisFlags Y = AxisFlags.of("y");

    static final List<Flag> FLAGS = List.of(
            TITLE, X.label(), Y.label(), X.limits(), Y.limits(), X.scale(), Y.scale(), WIDTH, HEIGHT, FONT_SIZE, GREY);

    private static final Pattern LENGTH = Pattern.compile("(\\d{1,6}(?:\\.\\d{0,9})?) ?(pt|in|mm|cm)");
    private static final Map<String, Double> POINTS = Map.of("pt", 1.0, "in", 72.0, "mm", 72 / 25.4, "cm", 72 / 2.54);

    /** Those of IEEE's journals. */
    private static final Map<String, String> WIDTHS = Map.of("column", "3.5in", "page", "7.16in");

    private static final double COLUMN = 252;
    private static final double LONGEST = 3600;

    /** A plot needs so many lines' heights each way for its axes alone. */
    private static final int LEAST_LINES = 8;

    private record AxisFlags(Flag label, Flag limits, Flag scale) {
        static AxisFlags of(String axis) {
            return new AxisFlags(
                    new Flag(axis + "-label", "TEXT", "in place of the default words"),
                    new Flag(axis + "-limits", "LOW,HIGH", "in the unit of the axis; either may be left empty"),
                    new Flag(axis + "-scale", "linear|log", "default: linear"));
        }
    }

    Plotter.Layout layout() {
        double fontSize = length(FONT_SIZE, 2).orElse(8.0);
        double width = length(WIDTH, LEAST_LINES * fontSize).orElse(COLUMN);
        double height = length(HEIGHT, LEAST_LINES * fontSize).orElse(Math.min(0.75 * width, COLUMN));
        return new Plotter.Layout(width, height, fontSize, arguments.has(GREY));
    }

    /** In points. */
    private Optional<Double> length(Flag flag, double least) {
        return arguments.value(flag).map(text -> {
            Matcher length = LENGTH.matcher(WIDTHS.getOrDefault(text, text));
            if (!length.matches()) {
                throw error(flag, "expected a length in pt, in, mm or cm, found '" + text + "'");
            }
            double points = Double.parseDouble(length.group(1)) * requireNonNull(POINTS.get(length.group(2)));
            if (points < least || points > LONGEST) {
                throw error(flag, text + " is out of range: it must be from " + Math.round(least) + "pt to 50in");
            }
            return points;
        });
    }

    Plot applyTo(Plot plot) {
        return new Plot(
                arguments.value(TITLE).orElse(plot.title()),
                applyTo(plot.x(), X),
                applyTo(plot.y(), Y),
                plot.style(),
                plot.series(),
                plot.events());
    }

    private Plot.Axis applyTo(Plot.Axis axis, AxisFlags flags) {
        boolean logarithmic =
                arguments.choice(flags.scale(), List.of("linear", "log")).equals(Optional.of("log"));
        if (!axis.categories().isEmpty() && (logarithmic || arguments.has(flags.limits()))) {
            throw error(logarithmic ? flags.scale() : flags.limits(), "this axis has names, not numbers");
        }
        double[] limits = limits(flags.limits());
        if (logarithmic && (limits[0] <= 0 || limits[1] <= 0)) {
            throw error(flags.limits(), "a logarithmic axis has only numbers above zero");
        }
        // An empty label is a wish for none.
        String label = arguments.values(flags.label()).stream().reduce(axis.label(), (earlier, later) -> later);
        return new Plot.Axis(label, axis.categories(), logarithmic, limits[0], limits[1]);
    }

    /** NaN for one that is not given. */
    private double[] limits(Flag flag) {
        String text = arguments.value(flag).orElse(",");
        String number = " *([+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d{1,2})?)? *";
        if (!text.matches(number + "," + number)) {
            throw error(flag, "expected two numbers such as 0,100, found '" + text + "'");
        }
        double[] limits = Stream.of(text.split(",", -1))
                .mapToDouble(limit -> limit.isBlank() ? Double.NaN : Double.parseDouble(limit))
                .toArray();
        if (limits[0] >= limits[1]) {
            throw error(flag, "the first number must be below the second");
        }
        return limits;
    }

    private static InputException error(Flag flag, String cause) {
        return new InputException("--" + flag.name() + ": " + cause);
    }
}
