package org.hoplab.scenario.text;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hoplab.api.InputFile.Column;

/**
 * What a file calls a column, such as {@code Bandwidth (Mbit/s)} or {@code x_km}.
 *
 * @param name without its unit, case and punctuation
 * @param unit empty if it gives none
 */
record Title(String text, String name, String unit) {
    private static final int LONGEST = 200;
    private static final Pattern UNIT_IN_BRACKETS = Pattern.compile("(?s)(.*?)[(\\[]\\s*(?:in )?(.*?)\\s*[)\\]]");
    private static final Pattern UNIT_AS_SUFFIX = Pattern.compile(
            "(?i)(.+?)(?:[_ ](?:in[_ ])?(k?m|m?s|sec|b|bytes|db|pps|[km]?bps|[km]bit(?:/s)?|pct|percent)|[_ ]?(%))");

    static Title of(String text) {
        if (text.length() > LONGEST) {
            return new Title(text.substring(0, LONGEST), "", "");
        }
        Matcher parts = UNIT_IN_BRACKETS.matcher(text);
        if (parts.matches()) {
            return new Title(text, simplified(parts.group(1)), parts.group(2));
        }
        if (parts.usePattern(UNIT_AS_SUFFIX).matches()) {
            return new Title(
                    text, simplified(parts.group(1)), suffixUnit(parts.group(2) == null ? "%" : parts.group(2)));
        }
        return new Title(text, simplified(text), "");
    }

    /** A title is often all in one case, so its suffix has to do without. */
    private static String suffixUnit(String suffix) {
        String unit = suffix.toLowerCase(Locale.ROOT);
        if (unit.equals("b")) {
            return "B";
        }
        return unit.startsWith("mb") ? "Mbps" : unit;
    }

    boolean names(Column column) {
        for (String known : column.names()) {
            if (simplified(known).equals(name)) {
                return true;
            }
        }
        return false;
    }

    static String simplified(String title) {
        StringBuilder simplified = new StringBuilder();
        for (int i = 0; i < title.length(); i++) {
            if ("-_ #*\n".indexOf(title.charAt(i)) < 0) {
                simplified.append(Character.toLowerCase(title.charAt(i)));
            }
        }
        return simplified.toString();
    }
}
