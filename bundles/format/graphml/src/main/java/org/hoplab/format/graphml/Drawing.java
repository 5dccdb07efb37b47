package org.hoplab.format.graphml;

import java.util.Objects;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import javax.xml.stream.XMLStreamReader;
import org.hoplab.api.InputFile.Excerpt;
import org.hoplab.api.world.Position;
import org.jspecify.annotations.Nullable;

/** What yEd draws for a node or an edge. It keeps that in elements of its own, within GraphML's data. */
final class Drawing {
    private static final String NO_ARROW = "none";

    private Optional<Position> centre = Optional.empty();
    private Optional<Excerpt> label = Optional.empty();
    private boolean hasArrows;
    private boolean pointsAtSource;
    private boolean pointsAtTarget;

    /** Sees the start of an element. The screen's y grows downwards, and ours to the north. */
    void see(XMLStreamReader xml, ToDoubleFunction<String> number) {
        if (xml.getLocalName().equals("Geometry") && centre.isEmpty()) {
            ToDoubleFunction<String> pixels =
                    name -> number.applyAsDouble(Objects.requireNonNullElse(xml.getAttributeValue(null, name), "0"));
            centre = Optional.of(new Position(
                    pixels.applyAsDouble("x") + pixels.applyAsDouble("width") / 2,
                    0 - (pixels.applyAsDouble("y") + pixels.applyAsDouble("height") / 2)));
        } else if (xml.getLocalName().equals("Arrows")) {
            hasArrows = true;
            pointsAtSource = isArrow(xml.getAttributeValue(null, "source"));
            pointsAtTarget = isArrow(xml.getAttributeValue(null, "target"));
        }
    }

    private static boolean isArrow(@Nullable String shape) {
        return shape != null && !shape.equals(NO_ARROW);
    }

    /** Sees the end of an element, with its own text. */
    void see(String element, Excerpt text) {
        if ((element.equals("NodeLabel") || element.equals("EdgeLabel"))
                && label.isEmpty()
                && !text.text().isEmpty()) {
            label = Optional.of(text);
        }
    }

    /** In pixels. */
    Optional<Position> centre() {
        return centre;
    }

    Optional<Excerpt> label() {
        return label;
    }

    /** Whether a line has an arrow at exactly one end; empty if the file does not draw it. */
    Optional<Boolean> isDirected() {
        return hasArrows ? Optional.of(pointsAtSource != pointsAtTarget) : Optional.empty();
    }

    boolean pointsBackwards() {
        return pointsAtSource && !pointsAtTarget;
    }
}
