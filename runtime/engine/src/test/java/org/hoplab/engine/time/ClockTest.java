package org.hoplab.engine.time;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.hoplab.api.Timer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ClockTest {
    private record Due(long time, int order, int timer) {}

    /** Short delays give many ties; long ones pass through every level of the agenda. */
    @ParameterizedTest
    @ValueSource(ints = {0, 12, 50})
    void timersFireByTimeAndThenInOrderOfStartingHoweverTheyAreMovedOrCancelled(int scales) {
        Random random = new Random(1);
        Clock clock = new Clock();
        PluginGuard scope = new PluginGuard(clock, () -> "test");
        List<Integer> fired = new ArrayList<>();
        List<Timer> timers = IntStream.range(0, 300)
                .mapToObj(id -> scope.timer(() -> fired.add(id)))
                .toList();
        Map<Integer, Due> model = new HashMap<>();

        for (int step = 0; step < 20_000; step++) {
            int id = random.nextInt(timers.size());
            if (random.nextInt(4) == 0) {
                timers.get(id).cancel();
                model.remove(id);
            } else {
                long delay = (long) random.nextInt(40) << random.nextInt(scales + 1);
                timers.get(id).start(delay);
                model.put(id, new Due(clock.now() + delay, step, id));
            }
            if (step % 100 == 0) {
                long end = clock.now() + ((long) random.nextInt(10) << random.nextInt(scales + 1));
                List<Integer> expected = model.values().stream()
                        .filter(due -> due.time() < end)
                        .sorted(Comparator.comparingLong(Due::time).thenComparingInt(Due::order))
                        .map(Due::timer)
                        .toList();
                fired.clear();
                clock.runUntil(end);
                assertThat(fired).isEqualTo(expected);
                expected.forEach(model::remove);
            }
        }
    }

    @Test
    void thePluginWhoseTimersMultiplyIsNamed() {
        Clock clock = new Clock(1000);
        PluginGuard modest = new PluginGuard(clock, () -> "modest");
        PluginGuard flood = new PluginGuard(clock, () -> "flood");
        IntStream.range(0, 300).forEach(timer -> modest.after(1000, () -> {}));
        doubleUp(flood);

        clock.runUntil(100);

        assertThat(clock.fault().orElseThrow()).hasMessageMatching("flood failed at 9ns: it has 701 timers running.*");
    }

    private static void doubleUp(PluginGuard owner) {
        owner.after(1, () -> doubleUp(owner));
        owner.after(1, () -> doubleUp(owner));
    }

    @Test
    void aTimerCannotBeSetIntoThePastOrSpinForEver() {
        Clock clock = new Clock();
        PluginGuard scope = new PluginGuard(clock, () -> "test");
        assertThatThrownBy(() -> scope.after(-1, () -> {})).hasMessageContaining("into the past");

        Timer[] spinner = new Timer[1];
        spinner[0] = scope.timer(() -> spinner[0].start(0));
        spinner[0].start(0);
        clock.runUntil(10);
        assertThat(clock.fault().orElseThrow())
                .hasMessage("test failed at 0s: its timers keep firing without letting time pass");
        assertThat(clock.now()).isEqualTo(1);
    }
}
