package org.hoplab.paper.gibbs;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.hoplab.api.experiment.Chart;
import org.hoplab.api.experiment.Claim;
import org.hoplab.api.experiment.Condition;
import org.hoplab.api.experiment.Experiment;
import org.hoplab.api.experiment.Measure;
import org.hoplab.api.experiment.Point;
import org.hoplab.api.experiment.Study;
import org.hoplab.api.routing.Variant;
import org.hoplab.routing.gamecore.DelayModel;
import org.hoplab.routing.gamecore.Server;
import org.hoplab.routing.gamecore.User;

/** What the paper did not run: its node, and the protocol of section IV, on packets. */
record PacketStudy(boolean quick, Variant variant) {
    private static final String DELAY = "delayMs.mean";
    private static final String DELIVERY = "deliveryRatio";
    private static final String ROUTING = "routing";
    private static final String RATE = "traffic.0.rate";
    private static final String WEIGHTS = "weights: [2, 1]";
    private static final String LOAD = "25pps";

    Study study() {
        return Study.of(relay(), randomNetworks());
    }

    static Study node(boolean quick) {
        Experiment node = Experiment.of(
                "node", "Three classes at one exponential node.", "gibbs/node", "sweep.seeds=" + (quick ? 6 : 10));
        List<Double> rates = List.of(200.0, 300.0, 200.0);
        Server server = Server.idle(DelayModel.MM1, 1000);
        List<Condition> conditions = new ArrayList<>();
        for (int tier = 1; tier <= rates.size(); tier++) {
            server = server.with(new User(tier, rates.get(tier - 1), 1));
            Measure formula = new Measure.Constant("mm1", 1000 * server.delay(tier));
            conditions.add(node.point()
                    .figure("classes." + tier + "." + DELAY)
                    .over(formula)
                    .isBetween(0.97, 1.03));
        }
        return new Study(
                List.of(node),
                List.of(),
                List.of(new Claim("Packets: each class's delay at one node is that of mm1, to 3% (V)", conditions)));
    }

    private Study relay() {
        String seeds = "sweep.seeds=" + (quick ? 3 : 6);
        Experiment byLoad = Experiment.of(
                "relay",
                "Two flows whose shortest paths overload one relay.",
                "gibbs/relay",
                "sweep.routing=" + List.of("static", "aodv", variant.of("gibbs", "service-rate: 1000pps")),
                seeds);
        Experiment byDelay = Experiment.of(
                "relay-paused",
                "The same by measured delay, with pauses.",
                "gibbs/relay",
                "routing=" + variant.of("gibbs", "mode: delay"),
                seeds);
        Point load = byLoad.at(ROUTING, "gibbs");
        Point paused = byDelay.point();
        return new Study(
                List.of(byLoad, byDelay),
                List.of(Experiment.of(
                        "relay-run",
                        "One run by load, for its map.",
                        "gibbs/relay",
                        "routing=" + variant.of("gibbs", "service-rate: 1000pps"))),
                List.of(
                        Claim.of(
                                "Relay: both modes take the way round, which makes 2.5 hops a packet, and deliver 99% (IV)",
                                load.figure("hops.mean").isAbove(2.45),
                                load.figure(DELIVERY).isAbove(0.99),
                                paused.figure("hops.mean").isAbove(2.45),
                                paused.figure(DELIVERY).isAbove(0.99)),
                        Claim.of(
                                "Relay: shortest paths deliver about five packets in six",
                                byLoad.at(ROUTING, "static").figure(DELIVERY).isBetween(0.81, 0.85)),
                        Claim.of(
                                "Relay: measuring by load saves the pauses, and their delay (IV-C)",
                                paused.figure("protocol.pausedSeconds.total")
                                        .isAbove(load.figure("protocol.pausedSeconds.total")),
                                paused.figure("classes.2." + DELAY).isAbove(load.figure("classes.2." + DELAY)))));
    }

    private Study randomNetworks() {
        String protocols =
                "sweep.routing=" + List.of("aodv", variant.of("gibbs", WEIGHTS), variant.of("best-response", WEIGHTS));
        Experiment rivals = random("random", "The networks of section V on packets, by protocol.", protocols);
        Experiment twoPaths = random(
                "random-paths",
                "The same under gibbs, with two paths.",
                "routing=" + variant.of("gibbs", WEIGHTS, "paths: 2"));
        Experiment byDelay = random(
                "random-paused",
                "The same by measured delay, with pauses.",
                "routing=" + variant.of("gibbs", WEIGHTS, "mode: delay"));
        Point aodv = rivals.at(ROUTING, "aodv");
        Point gibbs = rivals.at(ROUTING, "gibbs");
        Point greedy = rivals.at(ROUTING, "best-response");
        List<Claim> claims = new ArrayList<>(List.of(
                Claim.of(
                        "Packets: in the random networks gibbs has a lower delay than AODV, also by the classes' weights (V, VI)",
                        ratio(gibbs, aodv, LOAD, DELAY).isBelow(1),
                        weightedDelay(gibbs).over(weightedDelay(aodv)).isBelow(1)),
                Claim.of(
                        "Packets: best response has a lower delay than AODV too (I)",
                        ratio(greedy, aodv, LOAD, DELAY).isBelow(1)),
                Claim.of(
                        "Packets: two paths give a delay within 10% of that with four (figure 4)",
                        ratio(gibbs, twoPaths.point(), LOAD, DELAY).isAbove(0.9)),
                Claim.of(
                        "Packets: the protocol's messages are almost negligible, taken as under 5% of the data frames (I, IV)",
                        gibbs.at(RATE, LOAD)
                                .figure("transmissions.control")
                                .over(gibbs.at(RATE, LOAD).figure("transmissions.data"))
                                .isBelow(0.05))));
        if (quick) {
            return new Study(List.of(rivals, twoPaths), List.of(), claims);
        }
        claims.add(Claim.of(
                "Packets: by measured delay too, gibbs has a lower delay than AODV (IV-B, VI)",
                ratio(byDelay.point(), aodv, LOAD, DELAY).isBelow(1)));
        List<String> rates = List.of("10pps", LOAD, "35pps");
        Experiment byLoad =
                random("random-load", "The same protocols by load, in fewer networks.", protocols, rates, 10);
        Chart gains = new Chart(
                "Packets: mean delay against AODV's in the same network",
                "Rate of a flow of class 1 (packets a second)",
                "Delay over AODV's",
                Stream.of("gibbs", "best-response")
                        .map(name -> curve(name, byLoad.at(ROUTING, name), byLoad.at(ROUTING, "aodv"), rates))
                        .toList());
        return new Study(List.of(rivals, twoPaths, byDelay, byLoad), List.of(), claims, List.of(gains));
    }

    private Experiment random(String name, String summary, String setting) {
        return random(name, summary, setting, List.of(LOAD), quick ? 12 : 32);
    }

    /** The set-up was tried on the first seeds, so the full study has fresh ones. */
    private Experiment random(String name, String summary, String setting, List<String> rates, int seeds) {
        return Experiment.of(
                name,
                summary,
                "gibbs/random",
                setting,
                "sweep." + RATE + "=" + rates,
                "sweep.seeds=" + seeds,
                "seed=" + (quick ? 1 : 101),
                quick ? "duration=16s" : "duration=30s",
                quick ? "warmup=10s" : "warmup=20s");
    }

    /** The global cost (1), but for a factor, if the two classes have as many flows. */
    private static Measure weightedDelay(Point point) {
        Point loaded = point.at(RATE, LOAD);
        return loaded.figure("classes.1." + DELAY).times(2).plus(loaded.figure("classes.2." + DELAY));
    }

    /** Networks differ far more than protocols do, so each is compared with itself. */
    private static Measure ratio(Point point, Point rival, String rate, String figure) {
        return point.at(RATE, rate).figure(figure).over(rival.at(RATE, rate).figure(figure));
    }

    private static Chart.Series curve(String name, Point point, Point aodv, List<String> rates) {
        return new Chart.Series(
                name,
                rates.stream()
                        .map(rate -> new Chart.Mark(
                                Double.parseDouble(rate.replace("pps", "")), ratio(point, aodv, rate, DELAY)))
                        .toList());
    }
}
