package org.hoplab.channel.itm.model;

import static java.lang.StrictMath.PI;
import static java.lang.StrictMath.log10;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class AreaModelTest {
    private static final Ground AVERAGE = new Ground(15, 0.005);
    private static final Quantiles MEDIANS = new Quantiles(VariabilityMode.BROADCAST, 0.5, 0.5, 0.5);

    @Test
    void highAntennasOverFlatGroundSeeFreeSpace() {
        double friis = 20 * log10(4 * PI * 1000 * 2.4e9 / 299_792_458);
        assertThat(model(2.4e9, 30, 0, MEDIANS).loss(1000)).isCloseTo(friis, within(0.01));
    }

    @Test
    void theTwoRaysOverFlatGroundFollowThePlaneEarthLaw() {
        Antenna antenna = new Antenna(1.5, Siting.RANDOM);
        Path path = Path.of(
                new Link(914e6, Polarisation.HORIZONTAL, antenna, antenna),
                new Region(0, AVERAGE, 301, Climate.DESERT));
        double friis = 20 * log10(4 * PI * 1000 * 914e6 / 299_792_458);
        assertThat(friis + new TwoRay(path).attenuation(1000)).isCloseTo(40 * log10(1000 / 1.5), within(0.1));
    }

    @Test
    void theEndsCanBeExchanged() {
        Antenna low = new Antenna(2, Siting.VERY_CAREFUL);
        Antenna high = new Antenna(40, Siting.RANDOM);
        Region hills = new Region(90, AVERAGE, 301, Climate.DESERT);
        AreaModel there = new AreaModel(new Link(150e6, Polarisation.HORIZONTAL, low, high), hills, MEDIANS);
        AreaModel back = new AreaModel(new Link(150e6, Polarisation.HORIZONTAL, high, low), hills, MEDIANS);
        for (double metres : new double[] {2e3, 50e3, 500e3}) {
            assertThat(there.loss(metres)).isCloseTo(back.loss(metres), within(1e-9));
        }
    }

    @ParameterizedTest
    @EnumSource(Climate.class)
    void theMedianLossIsFiniteAndNeverFalls(Climate climate) {
        for (double frequency : new double[] {20e6, 914e6, 20e9}) {
            for (double height : new double[] {0.5, 10, 3000}) {
                for (double terrain : new double[] {0, 10, 500}) {
                    assertNeverFalls(model(frequency, height, new Region(terrain, AVERAGE, 301, climate), MEDIANS));
                }
            }
        }
    }

    @ParameterizedTest
    @EnumSource(VariabilityMode.class)
    void higherQuantilesLoseMore(VariabilityMode mode) {
        double median = model(914e6, 3, 30, MEDIANS).loss(20e3);
        assertThat(model(914e6, 3, 30, new Quantiles(mode, 0.1, 0.1, 0.1)).loss(20e3))
                .isLessThan(median - 5);
        assertThat(model(914e6, 3, 30, new Quantiles(mode, 0.5, 0.5, 0.5)).loss(20e3))
                .isCloseTo(median, within(1e-4));
        assertThat(model(914e6, 3, 30, new Quantiles(mode, 0.9, 0.9, 0.9)).loss(20e3))
                .isGreaterThan(median + 5);
    }

    @Test
    void nothingIsGainedAtNoDistance() {
        Quantiles best = new Quantiles(VariabilityMode.BROADCAST, 0.001, 0.001, 0.001);
        assertThat(model(914e6, 10, 0, best).loss(0)).isZero();
    }

    private static void assertNeverFalls(AreaModel model) {
        double last = model.loss(0);
        assertThat(last).isNotNegative();
        for (double metres = 1e-4; metres < 2e9; metres *= 1.2) {
            double loss = model.loss(metres);
            assertThat(loss).as("at %s m", metres).isFinite().isGreaterThanOrEqualTo(last);
            last = loss;
        }
    }

    private static AreaModel model(double frequency, double height, double terrain, Quantiles quantiles) {
        return model(frequency, height, new Region(terrain, AVERAGE, 301, Climate.CONTINENTAL_TEMPERATE), quantiles);
    }

    private static AreaModel model(double frequency, double height, Region region, Quantiles quantiles) {
        Antenna antenna = new Antenna(height, Siting.RANDOM);
        return new AreaModel(new Link(frequency, Polarisation.VERTICAL, antenna, antenna), region, quantiles);
    }
}
