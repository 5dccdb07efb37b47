package org.hoplab.experiment.sweep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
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
    @ValueSource(strings = {"--array=0-3", "-a 1", "--time=1 --chdir /", "--wrap=true", "job.sh", ""})
    void whatWouldChangeTheTasksIsRefused(String option) {
        assertThatThrownBy(() -> SbatchOptions.parse(List.of(option))).isInstanceOf(InputException.class);
    }
}
