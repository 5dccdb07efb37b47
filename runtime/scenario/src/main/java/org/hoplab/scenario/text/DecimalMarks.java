package org.hoplab.scenario.text;

import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hoplab.api.InputException;
import org.hoplab.api.Type;
import org.jspecify.annotations.Nullable;

/** Reads the points and commas in a table's numbers. Where one could as well mark thousands, the other numbers decide. */
final class DecimalMarks {
    private static final int LONGEST_NUMBER = 200;
    private static final Pattern DECIMAL = Pattern.compile("[+\\u2212-]?\\d*([,.])\\d+[^,.]*");
    private static final Pattern MAYBE_THOUSANDS =
            Pattern.compile("[+\\u2212-]?[1-9]\\d{0,2}([,.])(\\d{3})([^\\d,.eE][^,.]*)?");

    /** Thousands marked with one character and decimals, if any, with another. */
    private static final Pattern GROUPED = Pattern.compile(
            "[+\\u2212-]?[1-9]\\d{0,2}([,. '])\\d{3}(?:\\1\\d{3}){0,4}(?:(?!\\1)[,.]\\d+)?(?:[^\\d,.eE][^,.]*)?");

    private final char separator;
    private final Supplier<Stream<String>> cells;
    private final Consumer<String> warnings;
    private @Nullable Set<String> certain;

    /** {@code cells} gives all that may be numbers; it is asked only where there is a doubt. */
    DecimalMarks(char separator, Supplier<Stream<String>> cells, Consumer<String> warnings) {
        this.warnings = warnings;
        this.separator = separator;
        this.cells = cells;
    }

    /** The cell with a decimal point and no thousands marks. */
    String plain(String cell, Type<?> type) {
        if (cell.length() > LONGEST_NUMBER) {
            return cell;
        }
        Matcher number = MAYBE_THOUSANDS.matcher(cell);
        if (number.matches()) {
            String mark = number.group(1);
            if (type.range().max() < 1000 || isDecimal(mark, number.group(2))) {
                return cell.replace(',', '.');
            }
            if (certain().size() != 1) {
                throw new InputException("the mark in '" + cell + "' could be for decimals or for thousands; write the"
                        + " number without it, or with more or fewer than three decimals");
            }
            warnings.accept("'" + mark + "' is taken to mark thousands, since the table's decimals have another mark");
            return cell.replace(mark, "");
        }
        if (number.usePattern(GROUPED).matches()) {
            return cell.replace(number.group(1), "").replace(',', '.');
        }
        return DECIMAL.matcher(cell).matches() ? cell.replace(',', '.') : cell;
    }

    private boolean isDecimal(String mark, String digits) {
        if (mark.equals(".") && separator == ',') {
            return true;
        }
        if (!certain().isEmpty()) {
            return certain().equals(Set.of(mark));
        }
        // Semicolons come from the countries that write 1,5 and 1.500.
        return mark.equals(",") ? separator == ';' : separator != ';' || !digits.endsWith("00");
    }

    /** The marks that the table uses for decimals beyond doubt. */
    private Set<String> certain() {
        if (certain == null) {
            certain = cells.get()
                    .filter(cell -> cell.length() <= LONGEST_NUMBER
                            && !MAYBE_THOUSANDS.matcher(cell).matches())
                    .map(DECIMAL::matcher)
                    .filter(Matcher::matches)
                    .map(number -> number.group(1))
                    .collect(Collectors.toSet());
        }
        return certain;
    }
}
