package org.hoplab.routing.aodv;

import java.util.Arrays;

/**
 * The expiry times of one-hop routes, on loan from their entries. Each copy of a flooded request prolongs one, and here
 * they lie side by side, where the entries are spread over the memory.
 */
final class DirectRoutes {
    /** Pairs of a neighbour and the time until which its route is valid. */
    private long[] loans = {};

    private int size;

    /** Takes over a valid entry's expiry, until {@link #giveBack}. */
    void borrow(Entry entry) {
        if (size == loans.length) {
            loans = Arrays.copyOf(loans, 2 * size + 24);
        }
        loans[size++] = entry.destination;
        loans[size++] = entry.lendExpiry();
    }

    /** Returns false if the route is not on loan, or has expired. */
    boolean prolong(int neighbour, long lifetime, long now) {
        int place = placeOf(neighbour);
        if (place == size || now >= loans[place + 1]) {
            return false;
        }
        loans[place + 1] = Math.max(loans[place + 1], now + lifetime);
        return true;
    }

    void giveBack(Entry entry) {
        int place = placeOf(entry.destination);
        entry.takeBackExpiry(loans[place + 1]);
        size -= 2;
        loans[place] = loans[size];
        loans[place + 1] = loans[size + 1];
    }

    private int placeOf(int neighbour) {
        int place = 0;
        while (place < size && loans[place] != neighbour) {
            place += 2;
        }
        return place;
    }
}
