package org.hoplab.topology.file;

import org.hoplab.api.world.Position;

/** A place on the Earth, in degrees. */
record Coordinates(double latitude, double longitude) {
    /** The mean radius, in metres. Distances on this sphere are within 0.6% of those on the ellipsoid. */
    private static final double EARTH_RADIUS = 6_371_008.8;

    /** Devices that do not know where they are report 0, 0. */
    boolean isPlausible() {
        return Math.abs(latitude) <= 90 && Math.abs(longitude) <= 180 && (latitude != 0 || longitude != 0);
    }

    /** The azimuthal equidistant projection, with x to the east and y to the north of a centre. */
    Position seenFrom(Coordinates centre) {
        double from = Math.toRadians(centre.latitude);
        double to = Math.toRadians(latitude);
        double across = Math.toRadians(longitude - centre.longitude);
        double east = StrictMath.cos(to) * StrictMath.sin(across);
        double north = StrictMath.cos(from) * StrictMath.sin(to)
                - StrictMath.sin(from) * StrictMath.cos(to) * StrictMath.cos(across);
        double up = StrictMath.sin(from) * StrictMath.sin(to)
                + StrictMath.cos(from) * StrictMath.cos(to) * StrictMath.cos(across);
        double metres = EARTH_RADIUS * StrictMath.atan2(StrictMath.hypot(east, north), up);
        double bearing = StrictMath.atan2(east, north);
        return new Position(metres * StrictMath.sin(bearing), metres * StrictMath.cos(bearing));
    }
}
