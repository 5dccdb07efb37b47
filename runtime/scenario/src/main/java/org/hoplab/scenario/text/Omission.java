package org.hoplab.scenario.text;

/** A part of a file that was not used, as in "left out 3 links from a node to itself". */
public record Omission(String file, int count, String noun, String why) {
    /** The noun, in the plural unless the count is 1. */
    public String what() {
        return count == 1 ? noun : noun + "s";
    }

    public String message() {
        return file + ": left out " + count + " " + what() + " " + why;
    }
}
