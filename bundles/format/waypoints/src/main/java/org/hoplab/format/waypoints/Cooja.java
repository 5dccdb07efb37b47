package org.hoplab.format.waypoints;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.hoplab.api.InputFile;
import org.hoplab.api.format.MovementBuilder;
import org.hoplab.api.format.Reading;
import org.hoplab.api.format.Reading.Fit;
import org.hoplab.api.world.Position;
import org.hoplab.api.world.Topology;

/** Reads the positions of Cooja's mobility plugin: samples of {@code mote time x y}. As there, a mote jumps to each. */
final class Cooja {
    private static final Pattern MOTE = Pattern.compile("\\d{1,9}");

    private record Sample(double time, Position position, double height, int line) {}

    private Cooja() {}

    static Optional<Reading> recognise(InputFile file, List<Line> first) {
        Line top = first.get(0);
        boolean fits = (top.size() == 4 || top.size() == 5)
                && top.areNumbers()
                && MOTE.matcher(top.word(0)).matches();
        return fits
                ? Optional.of(Reading.ofMovement("Cooja", Fit.LIKELY, (movement, settings) -> read(file, movement)))
                : Optional.empty();
    }

    private static void read(InputFile file, MovementBuilder movement) {
        SortedMap<Integer, List<Sample>> motes = new TreeMap<>();
        Line.of(file).forEach(line -> {
            if (line.size() < 4
                    || line.size() > 5
                    || !MOTE.matcher(line.word(0)).matches()) {
                throw line.error("expected mote time x y, as Cooja's positions have it");
            }
            motes.computeIfAbsent(Integer.valueOf(line.word(0)), mote -> new ArrayList<>())
                    .add(new Sample(
                            line.value(1), line.position(2), line.size() == 5 ? line.value(4) : 0, line.number()));
            if (motes.size() > Topology.MAX_NODES) {
                throw line.error("more than the limit of " + Topology.MAX_NODES + " nodes");
            }
        });
        refuseOtherColumns(motes, file);
        motes.forEach((mote, samples) -> {
            samples.sort(Comparator.comparingDouble(Sample::time));
            Position before = samples.get(0).position();
            for (Sample sample : samples) {
                movement.node(mote.toString(), sample.line())
                        .at(sample.time(), before)
                        .at(sample.time(), sample.position())
                        .height(sample.height());
                before = sample.position();
            }
        });
        file.warn(
                "read as Cooja's mote time x y; Cooja starts a trace again at its end, but here the nodes stay where they are");
    }

    /** Four numbers on a line have no mark, so what they say must make sense as motes and times. */
    private static void refuseOtherColumns(SortedMap<Integer, List<Sample>> motes, InputFile file) {
        double[] times = motes.values().stream()
                .flatMap(List::stream)
                .mapToDouble(Sample::time)
                .distinct()
                .sorted()
                .toArray();
        boolean motesHaveGaps = motes.lastKey() - motes.firstKey() >= motes.size();
        boolean timesCountUp =
                times[0] <= 1 && IntStream.range(0, times.length).allMatch(i -> times[i] == Math.rint(times[0]) + i);
        if (motes.firstKey() == 0 && motesHaveGaps && timesCountUp) {
            throw file.error(
                    1,
                    "this looks like The ONE's time id x y, which needs its first line: minTime maxTime minX maxX minY maxY");
        }
        if (times.length > 1 && motes.values().stream().allMatch(samples -> samples.size() == 1)) {
            throw file.error(
                    1,
                    "not a known format: Cooja's mote time x y would name a mote more than once, and a table needs a header such as id,x,y");
        }
    }
}
