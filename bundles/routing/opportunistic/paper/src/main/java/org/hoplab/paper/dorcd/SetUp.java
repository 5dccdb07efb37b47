package org.hoplab.paper.dorcd;

import java.util.List;
import java.util.stream.Stream;
import org.hoplab.api.experiment.Claim;
import org.hoplab.api.experiment.Condition;
import org.hoplab.api.experiment.Experiment;
import org.hoplab.api.experiment.Measure;
import org.hoplab.api.experiment.Point;
import org.hoplab.api.routing.Variant;

/**
 * One of the two models in which the paper's experiments are run, with the protocols as printed or as repaired. The
 * loads over 802.11 stay below saturation, where delays can be compared.
 *
 * @param advertiseMs Ts, which is also Tc where that is not swept
 * @param holeBySize the scenario whose own sweep block gives {@code holeSizeKey} the {@code holeSizes}
 * @param lowLoad node 1's rate where the hole's size is swept
 * @param holeSettings turn {@code hole} into this model's experiment, as {@code gridSettings} do the grids
 * @param closeSeeds the seeds of the experiments in which the printed protocols are close
 */
record SetUp(
        String name,
        String title,
        Variant variant,
        int advertiseMs,
        String hole,
        String holeBySize,
        String holeSizeKey,
        List<String> holeSizes,
        List<String> holeLoads,
        String lowLoad,
        List<String> gridLoads,
        List<String> holeSettings,
        List<String> gridSettings,
        int seeds,
        int closeSeeds) {

    static final List<String> PROTOCOLS = List.of("dorcd", "exor", "divbar", "edivbar");

    /** One figure counts as lower than another only by 5% or more, so that a tie fails and is not left open. */
    private static final double CLEARLY = 0.95;

    /** Only node 1 has a routing choice (section IV-B). */
    private static final String NO_WAY_BACK = "barred: [{from: 2, to: 1}, {from: 3, to: 1}]";

    /** Section IV-A. */
    static SetUp radio(Variant variant, boolean quick) {
        List<String> length = List.of(quick ? "duration=25s" : "duration=70s", quick ? "warmup=15s" : "warmup=20s");
        return new SetUp(
                "radio",
                "802.11",
                variant,
                500,
                "dorcd/radio-hole",
                "dorcd/radio-hole",
                "channel.file",
                List.of("loss-1.csv", "loss-2.csv", "loss-3.csv", "loss-4.csv", "loss-5.csv"),
                ends(quick, "100kbps", "200kbps", "300kbps"),
                "200kbps",
                ends(quick, "2pps", "6pps"),
                plus(length, "traffic.1.rate=300kbps"),
                length,
                quick ? 3 : 8,
                quick ? 3 : variant == Variant.PRINTED ? 16 : 8);
    }

    /** Section V, with fresh advertisements. The grid keeps the links that it has at 11 Mbps. */
    static SetUp slotted(Variant variant, boolean quick) {
        return new SetUp(
                "slotted",
                "Slotted model",
                variant,
                2,
                "dorcd/hole",
                "dorcd/hole-size",
                "topology.file",
                List.of("hole-1.csv", "hole.csv", "hole-3.csv", "hole-4.csv", "hole-5.csv"),
                ends(quick, "100pps", "250pps", "500pps", "850pps"),
                "100pps",
                ends(quick, "40pps", "80pps", "120pps", "150pps"),
                List.of(quick ? "duration=3s" : "duration=11s", "warmup=1s"),
                List.of(
                        "mac=slotted",
                        "estimator=oracle",
                        "channel.sinr={rate: 11Mbps, margin: 16dB}",
                        "traffic.0.start=0s",
                        quick ? "duration=1s" : "duration=4s",
                        quick ? "warmup=0.3s" : "warmup=1s"),
                quick ? 3 : 5,
                quick ? 3 : variant == Variant.PRINTED ? 10 : 5);
    }

    private static List<String> ends(boolean quick, String... values) {
        return quick ? List.of(values[0], values[values.length - 1]) : List.of(values);
    }

    boolean isRadio() {
        return name.equals("radio");
    }

    /** A protocol with the paper's M = 4. In the slotted model no repair acts on the rivals, so their runs are shared. */
    String routing(String protocol, String... more) {
        Variant form = isRadio() || protocol.equals("dorcd") ? variant : Variant.PRINTED;
        List<String> parameters = plus(List.of("advertise-interval: " + advertiseMs + "ms", "diversity: 4"), more);
        return form.of(protocol, parameters.toArray(String[]::new));
    }

    String routingAtHole(String protocol) {
        return routing(protocol, NO_WAY_BACK);
    }

    /** The ratio is taken seed by seed. */
    static Condition isLower(Measure one, Measure other) {
        return one.over(other).isBelow(CLEARLY);
    }

    /** A network that drops its packets has no backlog either, so stability must come with delivery. */
    static Stream<Condition> keepsUp(Point point, double leastDelivery) {
        return Stream.of(
                point.isStable(),
                point.figure("deliveryRatio").isAbove(leastDelivery).inEveryRun());
    }

    /** An experiment of this model; each axis is a key with its values. */
    Experiment sweep(String what, String summary, String scenario, List<String> settings, String... axes) {
        return experiment(what, summary, scenario, plus(settings, sweepBlock(seeds, axes)));
    }

    /** The same with more seeds, for a close comparison. */
    Experiment closeSweep(String what, String summary, String scenario, List<String> settings, String... axes) {
        return experiment(what, summary, scenario, plus(settings, sweepBlock(closeSeeds, axes)));
    }

    private static String sweepBlock(int seeds, String... axes) {
        return "sweep={" + String.join(", ", axes) + ", seeds: " + seeds + "}";
    }

    Experiment experiment(String what, String summary, String scenario, List<String> settings) {
        return new Experiment(name + "-" + what, title + ": " + summary, scenario, settings);
    }

    static String axis(String key, List<String> values) {
        return key + ": [" + String.join(", ", values) + "]";
    }

    Claim claim(String statement, Stream<Condition> conditions) {
        return new Claim(title + ": " + statement, conditions.toList());
    }

    static String last(List<String> values) {
        return values.get(values.size() - 1);
    }

    static List<String> plus(List<String> settings, String... more) {
        return Stream.concat(settings.stream(), Stream.of(more)).toList();
    }
}
