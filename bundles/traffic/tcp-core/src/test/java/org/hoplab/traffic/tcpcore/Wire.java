package org.hoplab.traffic.tcpcore;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.TreeSet;
import java.util.function.LongFunction;
import org.hoplab.api.RandomStream;
import org.hoplab.api.Time;
import org.hoplab.api.Timer;
import org.hoplab.api.transport.Exchange;

/** A path with a clock of its own, on which a test decides the fate of each segment. */
final class Wire implements Exchange {
    static final long DELAY = 50 * Time.MILLISECOND;
    static final List<Long> ARRIVES = List.of(DELAY);
    static final List<Long> IS_LOST = List.of();

    record Sent(long at, int bytes) {}

    /** The delay of each copy of a segment, from its place among those sent in that direction. */
    LongFunction<List<Long>> there = nth -> ARRIVES;

    LongFunction<List<Long>> back = nth -> ARRIVES;
    long stop = Time.NEVER;
    final List<Sent> sent = new ArrayList<>();
    final List<Sent> replies = new ArrayList<>();
    final List<Long> timeouts = new ArrayList<>();
    long delivered;
    int retransmits;

    private final TreeSet<Alarm> due =
            new TreeSet<>(Comparator.<Alarm>comparingLong(alarm -> alarm.at).thenComparingLong(alarm -> alarm.order));
    private long now;
    private long started;

    private final class Alarm implements Timer {
        private final Runnable action;
        private long at;
        private long order;

        Alarm(Runnable action) {
            this.action = action;
        }

        @Override
        public void start(long delay) {
            cancel();
            at = now + delay;
            order = ++started;
            due.add(this);
        }

        @Override
        public void cancel() {
            due.remove(this);
        }

        @Override
        public boolean isRunning() {
            return due.contains(this);
        }
    }

    void runUntil(long end) {
        while (!due.isEmpty() && due.first().at < end) {
            Alarm next = due.pollFirst();
            now = next.at;
            next.action.run();
        }
    }

    boolean isQuiet() {
        return due.isEmpty();
    }

    @Override
    public long now() {
        return now;
    }

    @Override
    public Timer timer(Runnable action) {
        return new Alarm(action);
    }

    @Override
    public RandomStream random() {
        throw new UnsupportedOperationException("a connection draws nothing");
    }

    @Override
    public boolean isStopped() {
        return now >= stop;
    }

    @Override
    public void send(int bytes, Runnable arrival) {
        there.apply(sent.size()).forEach(delay -> after(delay, arrival));
        sent.add(new Sent(now, bytes));
    }

    @Override
    public void reply(int bytes, Runnable arrival) {
        back.apply(replies.size()).forEach(delay -> after(delay, arrival));
        replies.add(new Sent(now, bytes));
    }

    @Override
    public void delivered(int bytes) {
        delivered += bytes;
    }

    @Override
    public void sentData(boolean again, long roundTrip) {
        retransmits += again ? 1 : 0;
    }

    @Override
    public void timedOut() {
        timeouts.add(now);
    }

    @Override
    public Runnable beginTransfer() {
        throw new UnsupportedOperationException("transfers are counted by whoever opens them");
    }
}
