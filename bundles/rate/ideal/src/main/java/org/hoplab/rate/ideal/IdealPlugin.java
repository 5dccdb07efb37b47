package org.hoplab.rate.ideal;

import java.util.List;
import java.util.function.Function;
import org.hoplab.api.Parameter;
import org.hoplab.api.Settings;
import org.hoplab.api.Type;
import org.hoplab.api.rate.Attempt;
import org.hoplab.api.rate.Rate;
import org.hoplab.api.rate.RateControl;
import org.hoplab.api.rate.RateControlPlugin;
import org.hoplab.api.rate.RateLink;
import org.osgi.service.component.annotations.Component;

@Component
public final class IdealPlugin implements RateControlPlugin {
    private static final Parameter<Double> BIT_ERRORS = Parameter.of(
                    "bit-errors", Type.NUMBER.between(1e-12, 0.01), "The highest bit error rate that a rate may have")
            .orElse("1e-6");

    @Override
    public String name() {
        return "ideal";
    }

    @Override
    public String summary() {
        return "The fastest rate that the receiver's SNR allows, which the sender learns at no cost";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(BIT_ERRORS);
    }

    @Override
    public Function<RateLink, RateControl> configure(Settings settings) {
        double bitErrors = settings.get(BIT_ERRORS);
        return link -> new Ideal(link.rates(), bitErrors);
    }

    /** Goes by the last acknowledged frame, and by the most robust rate at first and after a frame was given up. */
    private static final class Ideal implements RateControl {
        private final List<Rate> rates;
        private final double[] thresholds;
        private int best;

        Ideal(List<Rate> rates, double bitErrors) {
            this.rates = rates;
            thresholds = rates.stream()
                    .mapToDouble(rate -> rate.snrFor(1 - bitErrors, 1))
                    .toArray();
        }

        @Override
        public Rate best() {
            return rates.get(best);
        }

        @Override
        public void attempted(Attempt attempt) {
            if (attempt.acknowledged() > 0) {
                best = thresholds.length - 1;
                while (best > 0 && thresholds[best] >= attempt.snr()) {
                    best--;
                }
            }
        }

        @Override
        public void gaveUp() {
            best = 0;
        }
    }
}
