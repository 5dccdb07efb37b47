package org.hoplab.mobility.waypoint;

import org.hoplab.api.RandomStream;
import org.hoplab.api.world.Position;

/** The area and the habits of the nodes in it, in metres and seconds. */
record Field(double width, double height, double minSpeed, double maxSpeed, double pause) {
    Position anyPoint(RandomStream random) {
        return new Position(random.uniform() * width, random.uniform() * height);
    }

    /** The time that a trip takes, at a speed drawn for it. */
    double anyTravelTime(Position from, Position to, RandomStream random) {
        return from.distanceTo(to) / (minSpeed + random.uniform() * (maxSpeed - minSpeed));
    }

    double longestRound() {
        return Math.sqrt(width * width + height * height) / minSpeed + pause;
    }
}
