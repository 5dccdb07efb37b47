package org.hoplab.scenario.text;

import java.util.Collection;
import java.util.Locale;

/** Suggests what a user meant. */
public final class Spelling {
    private static final int LISTED = 12;
    private static final int COMPARED_CHARACTERS = 100;

    private Spelling() {}

    /** The whole cause: {@code unknown key 'x'; did you mean 'y'?}, or the valid names if none is near. */
    public static String unknown(String what, String typed, Collection<String> valid) {
        String cause = "unknown " + what + " '" + typed + "'";
        String nearest = null;
        int least = Integer.MAX_VALUE;
        for (String name : valid) {
            int distance = distance(compared(typed), compared(name));
            if (distance < least) {
                least = distance;
                nearest = name;
            }
        }
        if (nearest == null) {
            return cause + "; there is none to choose from";
        }
        if (least <= (typed.length() + 1) / 3) {
            return cause + "; did you mean '" + nearest + "'?";
        }
        return valid.size() <= LISTED
                ? cause + "; choose from " + String.join(", ", valid)
                : cause + "; the nearest is '" + nearest + "'";
    }

    private static String compared(String name) {
        return name.substring(0, Math.min(name.length(), COMPARED_CHARACTERS)).toLowerCase(Locale.ROOT);
    }

    /** The edits from one word to the other, where swapping two neighbouring letters is one. */
    private static int distance(String one, String other) {
        int[][] edits = new int[one.length() + 1][other.length() + 1];
        for (int i = 0; i <= one.length(); i++) {
            for (int j = 0; j <= other.length(); j++) {
                if (i == 0 || j == 0) {
                    edits[i][j] = i + j;
                    continue;
                }
                int replace = edits[i - 1][j - 1] + (one.charAt(i - 1) == other.charAt(j - 1) ? 0 : 1);
                edits[i][j] = Math.min(replace, 1 + Math.min(edits[i - 1][j], edits[i][j - 1]));
                if (i > 1
                        && j > 1
                        && one.charAt(i - 1) == other.charAt(j - 2)
                        && one.charAt(i - 2) == other.charAt(j - 1)) {
                    edits[i][j] = Math.min(edits[i][j], edits[i - 2][j - 2] + 1);
                }
            }
        }
        return edits[one.length()][other.length()];
    }
}
