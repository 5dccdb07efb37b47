package org.hoplab.api.link;

/** The nodes that one frame reaches. The arrays are shared for speed: nobody changes them once they are here. */
public final class Footprint {
    private final int[] nodes;
    private final boolean[] decodable;

    public Footprint(int[] nodes, boolean[] decodable) {
        this.nodes = nodes;
        this.decodable = decodable;
    }

    public int size() {
        return nodes.length;
    }

    public int node(int index) {
        return nodes[index];
    }

    /** Whether that node decodes the frame if nothing interferes. */
    public boolean isDecodable(int index) {
        return decodable[index];
    }
}
