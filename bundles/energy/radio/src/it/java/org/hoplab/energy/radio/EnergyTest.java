package org.hoplab.energy.radio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.stream.Stream;
import org.hoplab.api.InputException;
import org.hoplab.api.Plugin;
import org.hoplab.api.link.MacPlugin;
import org.hoplab.engine.EnergyResult;
import org.hoplab.engine.Result;
import org.hoplab.engine.Simulation;
import org.hoplab.scenario.ActionReader;
import org.hoplab.scenario.Kind;
import org.hoplab.scenario.Scenario;
import org.hoplab.testkit.Lab;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Node 0 sends to 1, which 2 overhears. Node 3 only senses the sender, and hears the acknowledgements. */
class EnergyTest {
    private static final Lab LAB = Lab.fromClassPath();
    private static final String WITHOUT_ENERGY = """
            duration: 10s
            topology: {type: line, nodes: 4, spacing: 100m}
            channel: two-ray
            mac: {type: dcf, data-rate: 2Mbps, basic-rate: 1Mbps, rts: false}
            routing: static
            traffic: {type: cbr, from: 0, to: 1, rate: 100pps, size: 436B}
            """;
    private static final String LINE = WITHOUT_ENERGY + "energy: {type: radio, transmit: 2W, receive: 1W, idle: 0.5W}";

    private static EnergyResult energy(String... assignments) {
        return LAB.run(LINE, assignments).energy().orElseThrow();
    }

    /** Each of 500 exchanges has a body of 2000 us and an acknowledgement of 112 us, each behind a preamble of 192. */
    @Test
    void eachStateCostsItsPowerForItsTimeAfterTheWarmUp() {
        EnergyResult energy = energy("warmup=5s");
        double[] transmitting = {0.5 * 2.192, 0.5 * 0.304, 0, 0};
        double[] receiving = {0.5 * 0.112, 0.5 * 2, 0.5 * 2.112, 0.5 * 0.112};

        for (int node = 0; node < 4; node++) {
            EnergyResult.Consumed consumed = energy.nodes().get(node);
            double idle = 0.5 * (5 - transmitting[node] - receiving[node]);
            assertThat(consumed.transmit()).isCloseTo(2 * transmitting[node], within(1e-6));
            assertThat(consumed.receive()).isCloseTo(receiving[node], within(1e-6));
            assertThat(consumed.joules()).isCloseTo(2 * transmitting[node] + receiving[node] + idle, within(1e-6));
        }
        assertThat(energy.joulesPerBit()).hasValue(energy.total().joules() / (500 * 436 * 8));
    }

    static Stream<String> reportingMacs() {
        return LAB.plugins(Kind.MAC).stream()
                .filter(mac -> ((MacPlugin) mac).reportsRadioStates())
                .map(Plugin::name);
    }

    @ParameterizedTest
    @MethodSource("reportingMacs")
    void measuringChangesNothingAndChargesForAllAirtime(String mac) {
        String[] busy = {"duration=1s", "mac=" + mac, "traffic={type: saturated, from: all, to: 0}"};
        Result result = LAB.run(LINE, busy);
        double airtime = result.airtime().dataSeconds() + result.airtime().controlSeconds();

        assertThat(result.fingerprint()).isEqualTo(LAB.run(WITHOUT_ENERGY, busy).fingerprint());
        assertThat(result.energy().orElseThrow().total().transmit()).isCloseTo(2 * airtime, withinPercentage(1));
    }

    /** The sender draws 0.5 W, and 1.5 W more for 21.92% of the time and 0.5 W more for 1.12%. */
    @Test
    void anEmptyBatterySwitchesItsNodeOffForGood() {
        Result result = LAB.run(LINE, "energy.battery=3J", "energy.mains=[1, 2]", "events={at: 8s, recover: 0}");
        EnergyResult energy = result.energy().orElseThrow();

        assertThat(energy.total().diedS()).hasValueCloseTo(3 / 0.8344, within(0.01));
        assertThat(energy.deadNodes()).isEqualTo(2);
        assertThat(energy.nodes().get(0).joules()).isCloseTo(3, within(1e-6));
        assertThat(result.packets().delivered()).isCloseTo(360, within(1L));
    }

    @Test
    void aFailedNodeDrawsNothingUntilItRecovers() {
        EnergyResult energy = energy("traffic=[]", "events=[{at: 2s, fail: 3}, {at: 6s, recover: [2, 3]}]");

        assertThat(energy.nodes()).map(EnergyResult.Consumed::joules).containsExactly(5.0, 5.0, 5.0, 3.0);
        assertThat(energy.total().diedS()).isEmpty();
        assertThat(energy.joulesPerBit()).isEmpty();
    }

    @Test
    void aMacThatReportsNoStatesIsRefusedAtTheStartAndInASwap() {
        for (String setting : List.of("mac=slotted", "events={at: 1s, swap: {mac: slotted}}")) {
            assertThatThrownBy(() -> LAB.read(LINE, setting))
                    .isInstanceOf(InputException.class)
                    .hasMessageContaining("slotted does not report what the radios do");
        }
        Scenario scenario = LAB.read(LINE);
        ActionReader shell = new ActionReader(LAB, scenario, warning -> {});
        assertThatThrownBy(() -> new Simulation(scenario).apply(shell.swap("mac", "slotted", List.of())))
                .isInstanceOf(InputException.class);
    }
}
