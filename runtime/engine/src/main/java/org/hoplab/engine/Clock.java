package org.hoplab.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.hoplab.api.Time;
import org.hoplab.api.Timer;
import org.hoplab.scenario.PluginFault;
import org.jspecify.annotations.Nullable;

/** The time, and the running timers. */
final class Clock {

    private static final int MAX_EVENTS_AT_ONE_TIME = 2_000_000;

    /** A plugin's action with its entry in the agenda, so that moving or cancelling it needs no search. */
    final class Alarm implements Timer {
        private final Scope scope;
        private final Runnable action;
        private int entry = Agenda.NONE;

        /** Whether a timer of its own plugin object started it. */
        private boolean selfStarted;

        Alarm(Scope scope, Runnable action) {
            this.scope = scope;
            this.action = action;
        }

        @Override
        public void start(long delay) {
            if (delay < 0) {
                throw new IllegalArgumentException("a timer was set " + -delay + "ns into the past");
            }
            cancel();
            if (scope.isOpen()) {
                selfStarted = scope.equals(firing);
                entry = agenda.add(this, now + Math.min(delay, Time.NEVER));
            }
        }

        @Override
        public void cancel() {
            if (isRunning()) {
                agenda.remove(entry);
                entry = Agenda.NONE;
            }
        }

        @Override
        public boolean isRunning() {
            return entry != Agenda.NONE;
        }
    }

    private final Agenda<Alarm> agenda = new Agenda<>();
    private long now;

    private long runsUntil;
    private @Nullable Scope firing;
    private final List<Scope> faulty = new ArrayList<>();

    long now() {
        return now;
    }

    /** Fires every timer that is due before {@code end}, and moves the time there, or to just after a fault. */
    void runUntil(long end) {
        runsUntil = end;
        int atThisTime = 0;
        for (Alarm alarm = agenda.takeBefore(runsUntil); alarm != null; alarm = agenda.takeBefore(runsUntil)) {
            alarm.entry = Agenda.NONE;
            atThisTime = agenda.lastTaken() == now ? atThisTime + 1 : 0;
            now = agenda.lastTaken();
            // Others are woken by the one that spins, and fire as often; only it starts itself.
            if (atThisTime > (alarm.selfStarted ? 1 : 2) * MAX_EVENTS_AT_ONE_TIME) {
                alarm.scope.blame("its timers keep firing without letting time pass");
                atThisTime = MAX_EVENTS_AT_ONE_TIME / 2;
            }
            fire(alarm);
        }
        firing = null;
        now = runsUntil;
    }

    private void fire(Alarm alarm) {
        Scope scope = alarm.scope;
        if (scope.isOpen()) {
            firing = scope;
            try {
                alarm.action.run();
            } catch (RuntimeException | Error e) {
                scope.blame(e);
            }
            scope.afterTimer();
        }
    }

    void pauseFor(Scope failed) {
        faulty.add(failed);
        runsUntil = Math.min(runsUntil, now + 1);
    }

    /** The first fault of a plugin that is still in force. */
    Optional<PluginFault> fault() {
        faulty.removeIf(scope -> scope.fault().isEmpty());
        return faulty.isEmpty() ? Optional.empty() : faulty.get(0).fault();
    }

    /** Forgets the timers of closed scopes, which would otherwise keep an old plugin's classes alive. */
    void purge() {
        faulty.removeIf(scope -> scope.fault().isEmpty());
        agenda.all().stream().filter(alarm -> !alarm.scope.isOpen()).forEach(Alarm::cancel);
    }
}
