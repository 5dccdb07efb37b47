package org.hoplab.routing.discoverycore;

import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.hoplab.api.Scheduler;
import org.hoplab.api.Timer;
import org.hoplab.routing.discoverycore.Ring.Attempt;

/** A node's route discoveries, at most one for each destination, with a limit on their requests together. */
public final class Searches {
    /** What the protocol does for a search. */
    public interface Client {
        void request(int destination, int ttl);

        /** The last request went unanswered. */
        void gaveUp(int destination);
    }

    private final class Search {
        private final int destination;
        private final Iterator<Attempt> attempts;
        private final Timer timer = clock.timer(this::next);

        Search(int destination, Iterator<Attempt> attempts) {
            this.destination = destination;
            this.attempts = attempts;
        }

        private void next() {
            if (!attempts.hasNext()) {
                running.remove(destination);
                client.gaveUp(destination);
                return;
            }
            long pause = rateLimit.acquire();
            if (pause > 0) {
                timer.start(pause);
            } else {
                Attempt attempt = attempts.next();
                timer.start(attempt.timeout());
                client.request(destination, attempt.ttl());
            }
        }
    }

    private final Scheduler clock;
    private final RateLimit rateLimit;
    private final Client client;
    private final Map<Integer, Search> running = new HashMap<>();

    public Searches(Scheduler clock, int requestsPerSecond, Client client) {
        this.clock = clock;
        this.client = client;
        rateLimit = new RateLimit(clock, requestsPerSecond);
    }

    public boolean isRunning(int destination) {
        return !running.isEmpty() && running.containsKey(destination);
    }

    /** Starts a search, unless one for this destination is running. */
    public void start(int destination, List<Attempt> attempts) {
        if (!isRunning(destination)) {
            Search search = new Search(destination, attempts.iterator());
            running.put(destination, search);
            search.next();
        }
    }

    public void stop(int destination) {
        Search search = running.remove(destination);
        if (search != null) {
            search.timer.cancel();
        }
    }
}
