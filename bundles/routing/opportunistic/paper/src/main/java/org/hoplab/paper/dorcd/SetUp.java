package org.hoplab.paper.dorcd;

import java.util.List;
import java.util.stream.Stream;
import org.hoplab.api.experiment.Claim;
import org.hoplab.api.experiment.Condition;
import org.hoplab.api.experiment.Experiment;

/**
 * One of the two models in which the paper's experiments are run. The loads were chosen from the airtime of the
 * handshake and from the linear programme, before any protocol was run.
 *
 * @param advertiseMs Ts, which is also Tc where that is not swept
 * @param holeBySize the scenario whose own sweep block gives {@code holeSizeKey} the {@code holeSizes}
 * @param lowLoad node 1's rate where the hole's size is swept
 * @param holeSettings turn {@code hole} into this model's experiment, as {@code gridSettings} do the grids
 */
record SetUp(
        String name,
        String title,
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
        int seeds) {

    static final List<String> PROTOCOLS = List.of("dorcd", "exor", "divbar", "edivbar");

    /** Section IV-A. */
    static SetUp radio(boolean quick) {
        List<String> length = quick ? List.of("duration=40s", "warmup=20s") : List.of();
        return new SetUp(
                "radio",
                "802.11",
                500,
                "dorcd/radio-hole",
                "dorcd/radio-hole",
                "channel.file",
                List.of("loss-1.csv", "loss-2.csv", "loss-3.csv", "loss-4.csv", "loss-5.csv"),
                ends(quick, "100kbps", "200kbps", "400kbps", "600kbps"),
                "200kbps",
                ends(quick, "2pps", "4pps", "6pps", "8pps"),
                length,
                length,
                quick ? 3 : 8);
    }

    /** Section V, with fresh advertisements. The grid keeps the links that it has at 11 Mbps. */
    static SetUp slotted(boolean quick) {
        return new SetUp(
                "slotted",
                "Slotted model",
                2,
                "dorcd/hole",
                "dorcd/hole-size",
                "topology.file",
                List.of("hole-1.csv", "hole.csv", "hole-3.csv", "hole-4.csv", "hole-5.csv"),
                ends(quick, "100pps", "250pps", "500pps", "850pps"),
                "100pps",
                ends(quick, "40pps", "80pps", "120pps", "150pps"),
                List.of(quick ? "duration=4s" : "duration=15s", "warmup=1s"),
                List.of(
                        "mac=slotted",
                        "estimator=oracle",
                        "channel.sinr={rate: 11Mbps, margin: 16dB}",
                        "traffic.0.start=0s",
                        quick ? "duration=1s" : "duration=4s",
                        quick ? "warmup=0.3s" : "warmup=1s"),
                quick ? 3 : 5);
    }

    private static List<String> ends(boolean quick, String... values) {
        return quick ? List.of(values[0], values[values.length - 1]) : List.of(values);
    }

    boolean isRadio() {
        return name.equals("radio");
    }

    /** A protocol with the paper's M = 4. */
    String routing(String protocol) {
        return "{type: " + protocol + ", advertise-interval: " + advertiseMs + "ms, diversity: 4}";
    }

    List<String> allRoutings() {
        return PROTOCOLS.stream().map(this::routing).toList();
    }

    /** An experiment of this model; each axis is a key with its values. */
    Experiment sweep(String what, String summary, String scenario, List<String> settings, String... axes) {
        String block = "sweep={" + String.join(", ", axes) + ", seeds: " + seeds + "}";
        return experiment(what, summary, scenario, plus(settings, block));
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
