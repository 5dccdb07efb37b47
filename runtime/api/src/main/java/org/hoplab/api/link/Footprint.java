package org.hoplab.api.link;

/** The nodes that sense one frame. The arrays are shared for speed: nobody changes them once they are here. */
public final class Footprint {
    private final int size;
    private final int[] nodes;
    private final boolean[] decodable;
    private final double[] powers;
    private final int[] delays;

    /** Makes a footprint of the first {@code size} items of each array. */
    public Footprint(int size, int[] nodes, boolean[] decodable, double[] powers, int[] delays) {
        this.size = size;
        this.nodes = nodes;
        this.decodable = decodable;
        this.powers = powers;
        this.delays = delays;
    }

    public int size() {
        return size;
    }

    public int node(int index) {
        return nodes[index];
    }

    /** Whether that node decodes the frame if nothing interferes. */
    public boolean isDecodable(int index) {
        return decodable[index];
    }

    /** The power that it receives, in watts. Only the channel interprets it. */
    public double power(int index) {
        return powers[index];
    }

    /** The nanoseconds that the signal takes to reach it. */
    public int delay(int index) {
        return delays[index];
    }
}
