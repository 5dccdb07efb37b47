package org.hoplab.api.world;

/** A point in the plane, in metres. */
public record Position(double x, double y) {
    public double distanceTo(Position other) {
        double dx = x - other.x;
        double dy = y - other.y;
        return Math.sqrt(dx * dx + dy * dy);
    }
}
