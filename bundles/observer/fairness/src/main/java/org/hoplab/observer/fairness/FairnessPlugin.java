package org.hoplab.observer.fairness;

import java.util.Arrays;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.hoplab.api.Settings;
import org.hoplab.api.observer.ObservedRun;
import org.hoplab.api.observer.Observer;
import org.hoplab.api.observer.ObserverPlugin;
import org.osgi.service.component.annotations.Component;

@Component
public final class FairnessPlugin implements ObserverPlugin {
    @Override
    public String name() {
        return "fairness";
    }

    @Override
    public String summary() {
        return "Jain's index of the flows' goodput: 1 if all get the same, 1/n if one of n gets all";
    }

    @Override
    public Function<ObservedRun, Observer> configure(Settings settings) {
        return run -> new Observer() {
            @Override
            public Map<String, Double> figures() {
                return Map.of(
                        "jain",
                        jain(IntStream.range(0, run.flows().size())
                                .mapToDouble(run::goodput)
                                .toArray()));
            }
        };
    }

    /** The square of the sum, over n times the sum of the squares. It is undefined if nothing arrives. */
    private static double jain(double[] shares) {
        double sum = Arrays.stream(shares).sum();
        return sum
                * sum
                / (shares.length
                        * Arrays.stream(shares).map(share -> share * share).sum());
    }
}
