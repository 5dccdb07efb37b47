package org.hoplab.format.waypoints;

import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hoplab.api.InputFile;
import org.hoplab.api.format.MovementBuilder;
import org.hoplab.api.format.MovementBuilder.Track;
import org.hoplab.api.format.Reading;
import org.hoplab.api.format.Reading.Fit;

/** Reads BonnMotion's own format: a line for each node, of waypoints {@code t x y}. */
final class BonnMotion {
    private static final Pattern THREE_D = Pattern.compile("(?m)^\\h*#\\h*3D\\h*$");
    private static final double ON = 1;
    private static final double OFF = 2;

    /** A waypoint has a height after a line {@code #3D}. The model DisasterArea adds a status, and does not say so. */
    private record Layout(boolean hasHeight, boolean hasStatus) {
        int width() {
            return 3 + (hasHeight ? 1 : 0) + (hasStatus ? 1 : 0);
        }

        /** No node jumps at the very start: there, a status of 0 was taken for a time. */
        boolean fits(Line line) {
            return line.size() % width() == 0
                    && (line.size() == width() || line.value(width()) > line.value(0))
                    && IntStream.iterate(0, at -> at < line.size(), at -> at + width())
                            .allMatch(at -> (at == 0 || line.value(at) >= line.value(at - width()))
                                    && (!hasStatus || Set.of(0.0, ON, OFF).contains(line.value(at + width() - 1))));
        }
    }

    private BonnMotion() {}

    static boolean isThreeDimensional(InputFile file) {
        return file.text().contains("3D") && THREE_D.matcher(file.text()).find();
    }

    /** Three numbers that start with anything but 0.0 are rather a weighted edge. */
    static Optional<Reading> recognise(InputFile file, List<Line> first) {
        Line top = first.get(0);
        if (top.size() < 3 || !IntStream.range(0, 3).allMatch(top::isNumber)) {
            return Optional.empty();
        }
        Fit fit = isThreeDimensional(file)
                        || first.stream()
                                .filter(line -> !(line.size() >= 3
                                        && line.size() <= 4
                                        && line.word(0).equals("0.0")
                                        && line.areNumbers()))
                                .findFirst()
                                .map(line -> line.size() >= 6
                                        && IntStream.range(0, 6).allMatch(line::isNumber))
                                .orElse(true)
                ? Fit.LIKELY
                : Fit.POSSIBLE;
        if (fit == Fit.POSSIBLE && top.size() != 3) {
            return Optional.empty();
        }
        return Optional.of(Reading.ofMovement("BonnMotion", fit, (movement, settings) -> read(file, movement)));
    }

    private static void read(InputFile file, MovementBuilder movement) {
        Layout layout = layoutOf(file);
        Iterator<Line> lines = Line.of(file).iterator();
        for (int node = 0; lines.hasNext(); node++) {
            Line line = lines.next();
            follow(line, layout, movement.node(Integer.toString(node), line.number()));
        }
    }

    /** The first layout that suits every line. If none does, the usual one shows where the fault is. */
    private static Layout layoutOf(InputFile file) {
        Layout usual = new Layout(isThreeDimensional(file), false);
        Layout layout = Stream.of(usual, new Layout(usual.hasHeight(), true), new Layout(true, false))
                .filter(each -> Line.of(file).allMatch(each::fits))
                .findFirst()
                .orElse(usual);
        if (!layout.equals(usual)) {
            file.warn(
                    layout.hasStatus()
                            ? "each waypoint's last number is read as DisasterArea's status: 2 switches the node off, and 1 on"
                            : "each waypoint has four numbers, so they are read as t x y z");
        }
        return layout;
    }

    private static void follow(Line line, Layout layout, Track track) {
        int width = layout.width();
        if (line.size() % width != 0) {
            throw line.error(line.size() + " numbers do not make waypoints of " + width
                    + " in BonnMotion's format; is the line cut off?");
        }
        for (int at = 0; at < line.size(); at += width) {
            double time = line.value(at);
            if (at > 0 && time < line.value(at - width)) {
                throw line.error("the time " + line.word(at) + " is earlier than the one before it");
            }
            track.at(time, line.position(at + 1)).height(layout.hasHeight() ? line.value(at + 3) : 0);
            double status = layout.hasStatus() ? line.value(at + width - 1) : 0;
            if (status == OFF) {
                track.off(time);
            } else if (status == ON) {
                track.on(time);
            }
        }
    }
}
