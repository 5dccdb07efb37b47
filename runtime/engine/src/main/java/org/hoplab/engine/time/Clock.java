package org.hoplab.engine.time;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.hoplab.api.Time;
import org.hoplab.api.Timer;
import org.hoplab.scenario.PluginFault;
import org.jspecify.annotations.Nullable;

/** The time, and the running timers. */
public final class Clock {

    private static final int MAX_EVENTS_AT_ONE_TIME = 2_000_000;

    /** A timer with its action takes about a third of this, which leaves room for one more doubling of their number. */
    private static final int HEAP_BYTES_FOR_A_TIMER = 320;

    /** A plugin's action with its entry in the event queue, so that moving or cancelling it needs no search. */
    final class Alarm implements Timer {
        private final PluginGuard owner;
        private final Runnable action;
        private int entry = EventQueue.NONE;

        /** Whether a timer of its own plugin object started it. */
        private boolean selfStarted;

        Alarm(PluginGuard owner, Runnable action) {
            this.owner = owner;
            this.action = action;
        }

        @Override
        public void start(long delay) {
            if (delay < 0) {
                throw new IllegalArgumentException("a timer was set " + -delay + "ns into the past");
            }
            cancel();
            if (owner.isOpen()) {
                selfStarted = owner.equals(firing);
                entry = events.add(this, now + Math.min(delay, Time.NEVER));
                if (events.size() > mostTimers && faulty.isEmpty()) {
                    blameTheBusiest();
                }
            }
        }

        @Override
        public void cancel() {
            if (isRunning()) {
                events.remove(entry);
                entry = EventQueue.NONE;
            }
        }

        @Override
        public boolean isRunning() {
            return entry != EventQueue.NONE;
        }
    }

    private final EventQueue<Alarm> events = new EventQueue<>();
    private long now;

    private long runsUntil;
    private @Nullable PluginGuard firing;
    private final List<PluginGuard> faulty = new ArrayList<>();

    private final long mostTimers;

    /** Makes a clock that names a plugin whose timers would fill the heap. */
    public Clock() {
        this(Runtime.getRuntime().maxMemory() / HEAP_BYTES_FOR_A_TIMER);
    }

    Clock(long mostTimers) {
        this.mostTimers = mostTimers;
    }

    public long now() {
        return now;
    }

    /** Fires every timer that is due before {@code end}, and moves the time there, or to just after a fault. */
    public void runUntil(long end) {
        runsUntil = end;
        int atThisTime = 0;
        for (Alarm alarm = events.takeBefore(runsUntil); alarm != null; alarm = events.takeBefore(runsUntil)) {
            alarm.entry = EventQueue.NONE;
            atThisTime = events.lastTaken() == now ? atThisTime + 1 : 0;
            now = events.lastTaken();
            // Others are woken by the one that spins, and fire as often; only it starts itself.
            if (atThisTime > (alarm.selfStarted ? 1 : 2) * MAX_EVENTS_AT_ONE_TIME) {
                alarm.owner.blame("its timers keep firing without letting time pass");
                atThisTime = MAX_EVENTS_AT_ONE_TIME / 2;
            }
            fire(alarm);
        }
        firing = null;
        now = runsUntil;
    }

    private void fire(Alarm alarm) {
        PluginGuard owner = alarm.owner;
        if (owner.isOpen()) {
            firing = owner;
            try {
                alarm.action.run();
            } catch (RuntimeException | Error e) {
                owner.blame(e);
            }
            owner.afterTimer();
        }
    }

    private void blameTheBusiest() {
        events.all().stream()
                .filter(alarm -> alarm.owner.isOpen())
                .collect(Collectors.groupingBy(alarm -> alarm.owner, LinkedHashMap::new, Collectors.counting()))
                .entrySet()
                .stream()
                .max(Map.Entry.comparingByValue())
                .ifPresent(busiest -> busiest.getKey()
                        .blame("it has " + busiest.getValue()
                                + " timers running, and the memory holds no more; does a timer start itself twice?"));
    }

    void pauseFor(PluginGuard failed) {
        faulty.add(failed);
        runsUntil = Math.min(runsUntil, now + 1);
    }

    /** The first fault of a plugin that is still in force. */
    public Optional<PluginFault> fault() {
        faulty.removeIf(owner -> owner.fault().isEmpty());
        return faulty.isEmpty() ? Optional.empty() : faulty.get(0).fault();
    }

    /** Forgets the timers of closed guards, which would otherwise keep an old plugin's classes alive. */
    public void purge() {
        faulty.removeIf(owner -> owner.fault().isEmpty());
        events.all().stream().filter(alarm -> !alarm.owner.isOpen()).forEach(Alarm::cancel);
    }
}
