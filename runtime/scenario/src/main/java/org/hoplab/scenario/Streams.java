package org.hoplab.scenario;

import org.hoplab.api.RandomStream;

/** Derives a run's random streams. Each is named, so drawing from one, or adding one, changes no other. */
public final class Streams {
    private Streams() {}

    public static RandomStream of(long seed, String... name) {
        long state = mix(seed);
        for (String part : name) {
            state = mix(state ^ part.length());
            for (int i = 0; i < part.length(); i++) {
                state = mix(state ^ part.charAt(i));
            }
        }
        return new RandomStream(state);
    }

    /** One step of SplitMix64: each bit of the result depends on all bits of the value. */
    public static long mix(long value) {
        long z = value + 0x9e3779b97f4a7c15L;
        z = (z ^ (z >>> 30)) * 0xbf58476d1ce4e5b9L;
        z = (z ^ (z >>> 27)) * 0x94d049bb133111ebL;
        return z ^ (z >>> 31);
    }
}
