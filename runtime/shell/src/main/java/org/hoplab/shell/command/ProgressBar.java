package org.hoplab.shell.command;

import java.util.Locale;
import org.hoplab.api.Time;

/** A line on the terminal that is drawn again and again. */
final class ProgressBar {
    private static final int WIDTH = 16;
    static final String CLEAR_LINE = "\r\033[K";

    /** A line that wrapped could not be drawn over. */
    private static final String UNWRAPPED = "\033[?7l%s\033[?7h";

    private static final int MINUTE = 60;
    private static final int HOUR = 3600;

    private boolean drawn;

    /** Such as {@code , about 3min to go}; empty while nothing tells. */
    static String timeLeft(long spent, double workDone, double workLeft) {
        if (workDone <= 0) {
            return "";
        }
        double seconds = Time.toSeconds(spent) * workLeft / workDone;
        return ", about "
                + (seconds < 2 * MINUTE
                        ? Math.round(seconds) + "s"
                        : seconds < 2 * HOUR ? Math.round(seconds / MINUTE) + "min" : Math.round(seconds / HOUR) + "h")
                + " to go";
    }

    void draw(double done, String text) {
        int filled = (int) (done * WIDTH);
        System.err.print(CLEAR_LINE
                + UNWRAPPED.formatted(String.format(
                        Locale.ROOT,
                        "[%s%s] %3.0f%%  %s",
                        "#".repeat(filled),
                        ".".repeat(WIDTH - filled),
                        100 * done,
                        text)));
        System.err.flush();
        drawn = true;
    }

    void clear() {
        if (drawn) {
            System.err.print(CLEAR_LINE);
            System.err.flush();
            drawn = false;
        }
    }
}
