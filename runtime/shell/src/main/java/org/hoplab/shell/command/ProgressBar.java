package org.hoplab.shell.command;

import java.util.Locale;
import org.hoplab.api.Time;

/** A line on the terminal that is drawn again and again. */
final class ProgressBar {
    private static final int WIDTH = 30;
    private static final String CLEAR_LINE = "\r\033[K";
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
        System.err.printf(
                Locale.ROOT,
                "%s[%s%s] %3.0f%%  %s",
                CLEAR_LINE,
                "#".repeat(filled),
                ".".repeat(WIDTH - filled),
                100 * done,
                text);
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
