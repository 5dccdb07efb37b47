package org.hoplab.experiment.sweep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import org.hoplab.api.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SbatchOptionsTest {
    @Test
    void optionsAreSplitAndTheirValuesKeptWhole() {
        assertThat(SbatchOptions.parse(List.of("-p short --time=10", "--comment=a $(b) 'c'", "--nice -5"))
                        .words())
                .containsExactly("-p", "short", "--time=10", "--comment=a $(b) 'c'", "--nice", "-5");
    }

    @ParameterizedTest
    @ValueSource(strings = {"SBATCH_CLUSTERS", "SBATCH_WAIT", "SBATCH_ARRAY_INX"})
    void theirVariablesAreRefusedToo(String name) {
        assertThatThrownBy(() -> SbatchOptions.checkEnvironment(Map.of("SBATCH_PARTITION", "short", name, "1")))
                .hasMessageContaining(name);
    }

    @Test
    void optionsThatOnlyBeginAlikePass() {
        assertThat(SbatchOptions.parse(List.of("--wait-all-nodes=1 --cluster-constraint=a -pWide"))
                        .words())
                .hasSize(3);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "--array=0-3",
                "-a 1",
                "--time=1 --chdir /",
                "--wrap=true",
                "job.sh",
                "",
                "--arr=1",
                "--clusters b",
                "-HW",
                "-Q"
            })
    void whatWouldChangeTheTasksIsRefused(String option) {
        assertThatThrownBy(() -> SbatchOptions.parse(List.of(option))).isInstanceOf(InputException.class);
    }
}
