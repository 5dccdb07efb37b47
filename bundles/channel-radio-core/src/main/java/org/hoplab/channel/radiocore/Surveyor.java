package org.hoplab.channel.radiocore;

import java.util.List;
import org.hoplab.api.Time;
import org.hoplab.api.link.Space;
import org.hoplab.api.world.Position;

/** Works out what stays the same from frame to frame while nobody moves: who can hear a sender, how well and how soon. */
record Surveyor(
        Space space, Paths paths, double power, List<Barrier> barriers, double linkShadowing, boolean hasPositions) {
    Coverage survey(int sender) {
        int[] nodes = paths.receivers(sender);
        double[] powers = new double[nodes.length];
        int[] delays = new int[nodes.length];
        for (int i = 0; i < nodes.length; i++) {
            powers[i] = power * paths.gain(sender, nodes[i]);
            if (linkShadowing > 0) {
                powers[i] *= Decibels.toRatio(
                        linkShadowing * space.random(sender, nodes[i]).gaussian());
            }
            if (hasPositions) {
                Position from = space.position(sender);
                Position to = space.position(nodes[i]);
                delays[i] = (int)
                        Math.min(Time.ofSeconds(from.distanceTo(to) / PathLoss.SPEED_OF_LIGHT), Integer.MAX_VALUE);
                for (Barrier barrier : barriers) {
                    powers[i] *= barrier.separates(from, to) ? barrier.gain() : 1;
                }
            }
        }
        return new Coverage(space.now(), nodes, powers, delays);
    }
}
