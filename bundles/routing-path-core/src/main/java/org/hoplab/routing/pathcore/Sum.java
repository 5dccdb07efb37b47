package org.hoplab.routing.pathcore;

/** The weight of a path whose links' costs add up. */
public record Sum(double length) implements Weight {
    public static final Sum ZERO = new Sum(0);

    @Override
    public Weight after(double link) {
        return new Sum(length + link);
    }

    @Override
    public boolean dominates(Weight other) {
        return (float) length <= (float) other.length();
    }

    @Override
    public double tieBreak() {
        return 0;
    }

    @Override
    public double cost() {
        return length;
    }

    @Override
    public int bytes() {
        return 2;
    }
}
