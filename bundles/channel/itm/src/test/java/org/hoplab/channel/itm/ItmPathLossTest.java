package org.hoplab.channel.itm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.hoplab.channel.itm.model.Antenna;
import org.hoplab.channel.itm.model.AreaModel;
import org.hoplab.channel.itm.model.Climate;
import org.hoplab.channel.itm.model.Ground;
import org.hoplab.channel.itm.model.Link;
import org.hoplab.channel.itm.model.Polarisation;
import org.hoplab.channel.itm.model.Quantiles;
import org.hoplab.channel.itm.model.Region;
import org.hoplab.channel.itm.model.Siting;
import org.hoplab.channel.itm.model.VariabilityMode;
import org.hoplab.channel.radiocore.PathLoss;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ItmPathLossTest {
    @ParameterizedTest
    @ValueSource(doubles = {0.5, 1.005, 250, 30e3, 3000e3})
    void reachInvertsTheGain(double metres) {
        PathLoss law = law(0.5);
        assertThat(law.reach(law.gain(metres))).isCloseTo(metres, within(2e-3));
    }

    @Test
    void reachCoversDistancesAtWhichTheGainRisesAgain() {
        PathLoss law = law(0.001);
        int rises = 0;
        for (double metres = 10e3; metres < 500e3; metres += 10e3) {
            rises += law.gain(metres) > law.gain(metres - 10e3) ? 1 : 0;
            assertThat(law.reach(0.999 * law.gain(metres))).isGreaterThan(metres);
        }
        assertThat(rises).isPositive();
    }

    private static PathLoss law(double timeQuantile) {
        Antenna antenna = new Antenna(1.5, Siting.RANDOM);
        return new ItmPathLoss(new AreaModel(
                new Link(914e6, Polarisation.VERTICAL, antenna, antenna),
                new Region(90, new Ground(15, 0.005), 301, Climate.MARITIME_TEMPERATE_SEA),
                new Quantiles(VariabilityMode.BROADCAST, timeQuantile, 0.5, 0.5)));
    }
}
