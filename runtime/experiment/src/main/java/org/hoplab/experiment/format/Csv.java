package org.hoplab.experiment.format;

import com.fasterxml.jackson.core.io.NumberOutput;
import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.StringWriter;
import java.math.BigDecimal;
import java.util.List;

/** The cells and rows of result tables. */
public final class Csv {
    private static final String FORMULA_STARTS = "=+-@\t\r";

    private Csv() {}

    /** One row, with its line end. */
    public static String row(List<String> cells) {
        StringWriter text = new StringWriter();
        CsvWriter.builder()
                .bufferSize(0)
                .lineDelimiter(LineDelimiter.LF)
                .build(text)
                .writeRecord(cells);
        return text.toString();
    }

    /** Users' text, behind an apostrophe if a spreadsheet would take it for a formula or it starts with one itself. */
    public static String text(String text) {
        String start = text.stripLeading();
        return !start.isEmpty() && (FORMULA_STARTS + "'").indexOf(start.charAt(0)) >= 0 ? "'" + text : text;
    }

    /** With all of its digits and no exponent; empty if it is undefined. */
    public static String number(double value) {
        return Double.isFinite(value)
                ? new BigDecimal(NumberOutput.toString(value, true))
                        .stripTrailingZeros()
                        .toPlainString()
                : "";
    }
}
