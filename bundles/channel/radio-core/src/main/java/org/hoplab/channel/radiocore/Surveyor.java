package org.hoplab.channel.radiocore;

import java.util.List;
import java.util.Optional;
import org.hoplab.api.Time;
import org.hoplab.api.link.Space;

/** Works out what stays the same from frame to frame while nobody moves: who can hear a sender, how well and how soon. */
record Surveyor(
        Space space,
        Paths paths,
        double power,
        List<Barrier> barriers,
        Optional<Variation.Factors> shadowing,
        boolean hasPositions) {
    private static final double NANOSECONDS_A_METRE = Time.SECOND / PathLoss.SPEED_OF_LIGHT;

    Coverage survey(int sender) {
        int[] nodes = paths.receivers(sender);
        double[] powers = new double[nodes.length];
        int[] delays = new int[nodes.length];
        for (int i = 0; i < nodes.length; i++) {
            double metres = hasPositions ? space.distance(sender, nodes[i]) : 0;
            powers[i] = power * paths.gain(sender, nodes[i], metres);
            delays[i] = (int) (metres * NANOSECONDS_A_METRE + 0.5);
        }
        if (shadowing.isPresent() || !barriers.isEmpty()) {
            obstruct(sender, nodes, powers);
        }
        return new Coverage(space.now(), nodes, powers, delays);
    }

    private void obstruct(int sender, int[] nodes, double[] powers) {
        for (int i = 0; i < nodes.length; i++) {
            if (shadowing.isPresent()) {
                powers[i] *= shadowing.get().between(sender, nodes[i]);
            }
            for (Barrier barrier : barriers) {
                powers[i] *= barrier.separates(space.position(sender), space.position(nodes[i])) ? barrier.gain() : 1;
            }
        }
    }
}
