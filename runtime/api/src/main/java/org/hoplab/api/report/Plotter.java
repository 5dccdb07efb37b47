package org.hoplab.api.report;

import java.util.Set;
import java.util.function.Consumer;
import org.osgi.annotation.versioning.ConsumerType;

/** A service that draws plots as files. The {@code plot} command picks one by the ending of the file's name. */
@ConsumerType
public interface Plotter {
    /**
     * How a plot is set on the page. Lengths are in points, of which 72 make an inch.
     *
     * @param grey whether to do without colours
     */
    record Layout(double width, double height, double fontSize, boolean grey) {}

    /** The endings that it can write, in lower case, such as {@code pdf}. */
    Set<String> formats();

    /** Returns the file's content, and tells {@code warnings} of anything that it could not draw. */
    byte[] draw(Plot plot, Layout layout, String format, Consumer<String> warnings);
}
