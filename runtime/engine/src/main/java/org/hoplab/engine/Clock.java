package org.hoplab.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.hoplab.api.Time;
import org.hoplab.api.Timer;
import org.hoplab.scenario.PluginFault;
import org.jspecify.annotations.Nullable;

/** The time, and the running timers in a 4-ary heap ordered by due time and then by order of starting. */
final class Clock {
    private static final int ARITY = 4;
    private static final int IDLE = -1;
    private static final int FRONT = -2;
    private static final int MAX_EVENTS_AT_ONE_TIME = 2_000_000;

    /** A plugin's action with its place in the heap, so that moving or cancelling it needs no search. */
    final class Alarm implements Timer {
        private final Scope scope;
        private final Runnable action;
        private int slot = IDLE;

        /** Whether a timer of its own plugin object started it. */
        private boolean selfStarted;

        /** When it is due, and its order, if that is later than its place in the heap says; else the order is 0. */
        private long postponedTo;

        private long postponedOrder;

        /** The due time of its place in the heap. */
        private long placedAt;

        Alarm(Scope scope, Runnable action) {
            this.scope = scope;
            this.action = action;
        }

        @Override
        public void start(long delay) {
            if (delay < 0) {
                throw new IllegalArgumentException("a timer was set " + -delay + "ns into the past");
            }
            long due = now + Math.min(delay, Time.NEVER);
            selfStarted = scope.equals(firing);
            // A timeout is put off again and again, so it keeps its place until that comes up.
            if (slot >= 0 && due >= placedAt && scope.isOpen()) {
                postponedTo = due;
                postponedOrder = started++;
                return;
            }
            cancel();
            if (scope.isOpen()) {
                insert(this, due);
            }
        }

        @Override
        public void cancel() {
            if (slot == FRONT) {
                slot = IDLE;
                front = null;
            } else if (slot != IDLE) {
                removeAt(slot);
            }
        }

        @Override
        public boolean isRunning() {
            return slot != IDLE;
        }
    }

    private Alarm[] alarms = new Alarm[64];
    private long[] dueTimes = new long[64];
    private long[] orders = new long[64];
    private int size;

    /** A timer that was the earliest when it started. Most of these fire next, and so never enter the heap. */
    private @Nullable Alarm front;

    private long frontDue;
    private long frontOrder;

    private long started;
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
        for (long due = nextDue(); due < runsUntil; due = nextDue()) {
            Alarm alarm = front != null ? front : alarms[0];
            if (alarm.postponedOrder > 0) {
                alarm.placedAt = alarm.postponedTo;
                put(sink(0, alarm.placedAt, alarm.postponedOrder), alarm, alarm.placedAt, alarm.postponedOrder);
                alarm.postponedOrder = 0;
                continue;
            }
            atThisTime = due == now ? atThisTime + 1 : 0;
            now = due;
            alarm.cancel();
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

    private long nextDue() {
        return front != null ? frontDue : size > 0 ? dueTimes[0] : Long.MAX_VALUE;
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
        Stream.concat(Stream.ofNullable(front), Arrays.stream(alarms, 0, size))
                .filter(alarm -> !alarm.scope.isOpen())
                .toList()
                .forEach(Alarm::cancel);
    }

    private void insert(Alarm alarm, long due) {
        alarm.placedAt = due;
        alarm.postponedOrder = 0;
        if (due >= nextDue()) {
            push(alarm, due, started++);
            return;
        }
        if (front != null) {
            push(front, frontDue, frontOrder);
        }
        front = alarm;
        frontDue = due;
        frontOrder = started++;
        alarm.slot = FRONT;
    }

    private void push(Alarm alarm, long due, long order) {
        if (size == alarms.length) {
            alarms = Arrays.copyOf(alarms, 2 * size);
            dueTimes = Arrays.copyOf(dueTimes, 2 * size);
            orders = Arrays.copyOf(orders, 2 * size);
        }

        put(rise(size++, due, order), alarm, due, order);
    }

    @SuppressWarnings("NullAway") // Slots past the size are empty.
    private void removeAt(int slot) {
        alarms[slot].slot = IDLE;
        int last = --size;
        if (slot < last) {
            long due = dueTimes[last];
            long order = orders[last];
            int risen = rise(slot, due, order);
            put(risen < slot ? risen : sink(slot, due, order), alarms[last], due, order);
        }
        alarms[last] = null;
    }

    /** Moves a hole towards the root until an entry with this key fits into it. */
    private int rise(int from, long due, long order) {
        int hole = from;
        while (hole > 0 && !isBefore((hole - 1) / ARITY, due, order)) {
            hole = moveInto(hole, (hole - 1) / ARITY);
        }
        return hole;
    }

    private int sink(int from, long due, long order) {
        int hole = from;
        for (int first = ARITY * hole + 1; first < size; first = ARITY * hole + 1) {
            int earliest = first;
            for (int child = first + 1; child < Math.min(first + ARITY, size); child++) {
                if (isBefore(child, dueTimes[earliest], orders[earliest])) {
                    earliest = child;
                }
            }
            if (!isBefore(earliest, due, order)) {
                break;
            }
            hole = moveInto(hole, earliest);
        }
        return hole;
    }

    private boolean isBefore(int slot, long due, long order) {
        return dueTimes[slot] < due || (dueTimes[slot] == due && orders[slot] < order);
    }

    private int moveInto(int hole, int slot) {
        put(hole, alarms[slot], dueTimes[slot], orders[slot]);
        return slot;
    }

    private void put(int slot, Alarm alarm, long due, long order) {
        alarms[slot] = alarm;
        dueTimes[slot] = due;
        orders[slot] = order;
        alarm.slot = slot;
    }
}
