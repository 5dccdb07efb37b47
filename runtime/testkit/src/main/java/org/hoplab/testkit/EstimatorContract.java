package org.hoplab.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.EnumMap;
import java.util.Map;
import java.util.Set;
import org.hoplab.api.Time;
import org.hoplab.api.link.Links;
import org.hoplab.api.routing.EstimatorPlugin;
import org.hoplab.api.routing.Metric;
import org.hoplab.engine.Simulation;
import org.hoplab.scenario.Kind;
import org.junit.jupiter.api.Test;

/** What every estimator promises, on a line of four nodes with lossy links and traffic both ways. */
public abstract class EstimatorContract extends PluginContract {
    private static final double DELIVERY = 0.8;
    private static final double TOLERANCE = 0.1;
    private static final int LOOKS = 50;

    protected EstimatorContract() {
        super(Kind.ESTIMATOR);
    }

    @Test
    final void knowsItsNeighboursAndEstimatesTheirDeliveryWithoutBias() {
        Witness witness = Witness.alongALine();
        Simulation simulation = Lab.finish(
                scenario(
                        lab().and(witness),
                        "routing=witness",
                        "topology={type: line, nodes: 4}",
                        "channel.p=" + DELIVERY,
                        "traffic=[{type: poisson, from: 0, to: 3, rate: 20pps}, {type: poisson, from: 3, to: 0, rate: 20pps}]"));
        Set<Metric> provided =
                ((EstimatorPlugin) choiceIn(simulation.scenario()).plugin()).provides();
        assertFalse(provided.isEmpty(), "it provides no metric");
        Map<Metric, Double> means = new EnumMap<>(Metric.class);
        for (int look = 0; look < LOOKS; look++) {
            simulation.advanceTo(simulation.now() + 4 * Time.SECOND);
            for (Metric metric : provided) {
                Links links = witness.nodes.get(1).links(metric);
                assertSame(
                        links,
                        witness.nodes.get(1).links(metric),
                        "the same object stands for an estimate until it changes");
                for (int i = 0; i < links.size(); i++) {
                    assertTrue(Set.of(0, 2).contains(links.neighbour(i)), links.neighbour(i) + " is no neighbour of 1");
                    assertTrue(Double.isFinite(links.value(i)), metric + " is " + links.value(i));
                }
                means.merge(metric, (links.to(0) + links.to(2)) / 2 / LOOKS, Double::sum);
            }
        }
        means.keySet().retainAll(Set.of(Metric.DELIVERY, Metric.REVERSE_DELIVERY));
        means.forEach((metric, mean) -> assertEquals(DELIVERY, mean, TOLERANCE, metric.name()));
    }
}
