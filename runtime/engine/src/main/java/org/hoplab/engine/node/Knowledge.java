package org.hoplab.engine.node;

import java.util.BitSet;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import org.hoplab.api.routing.Estimator;
import org.hoplab.api.routing.Metric;
import org.hoplab.api.routing.Network;
import org.hoplab.scenario.Choice;

/** What routers and estimators can learn from outside themselves. It notes who asks for more than a real node knows. */
public final class Knowledge {
    private final Network truth;
    private final BitSet destinations = new BitSet();
    private final Map<Metric, Deployment<Estimator>> estimators = new EnumMap<>(Metric.class);
    private final SortedSet<String> askedForTruth = new TreeSet<>();

    Knowledge(Network truth) {
        this.truth = truth;
    }

    public void addDestination(int node) {
        destinations.set(node);
    }

    boolean isDestination(int node) {
        return destinations.get(node);
    }

    Network truthFor(Choice<?> asking) {
        askedForTruth.add(asking.id());
        return truth;
    }

    /** The ids of the plugins that have asked for global knowledge. */
    public List<String> globalKnowledge() {
        return List.copyOf(askedForTruth);
    }

    void forgetEstimators() {
        estimators.clear();
    }

    /** The first estimator that provides a metric answers for it. */
    void addEstimator(Deployment<Estimator> estimator, Set<Metric> provided) {
        provided.forEach(metric -> estimators.putIfAbsent(metric, estimator));
    }

    Deployment<Estimator> estimatorOf(Metric metric) {
        Deployment<Estimator> estimator = estimators.get(metric);
        if (estimator == null) {
            throw new IllegalStateException("no estimator provides " + metric + "; declare it in needs()");
        }
        return estimator;
    }
}
