package org.hoplab.report;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hoplab.experiment.format.Json;
import org.hoplab.experiment.reproduce.Findings;

/** Builds the HTML. Every method takes plain text and escapes it; none takes markup. */
final class Page {
    private static final List<String> SCRIPTS =
            List.of("plot.js", "sweep.js", "chart.js", "map.js", "run.js", "page.js");

    /** Should an escape ever be missed, the page can still neither load nor send anything. */
    private static final String POLICY =
            "default-src 'none'; script-src 'unsafe-inline'; style-src 'unsafe-inline'; img-src data:";

    private final String title;
    private final StringBuilder body = new StringBuilder();
    private String headingTag = "h2";

    Page(String title) {
        this.title = title;
        body.append(element("h1", "", title));
    }

    /** Starts a part of the page, under which the headings that follow stand. */
    void chapter(String text) {
        body.append(element("h2", "", text));
        headingTag = "h3";
    }

    void heading(String text) {
        body.append(element(headingTag, "", text));
    }

    void paragraph(String text) {
        body.append(element("p", "", text));
    }

    void note(String text) {
        body.append(element("p", "note", text));
    }

    void warning(String text) {
        body.append(element("p", "warning", text));
    }

    /** Text that is shown when its summary is clicked. */
    void folded(String summary, String text) {
        body.append("<details>")
                .append(element("summary", "", summary))
                .append(element("pre", "", text))
                .append("</details>\n");
    }

    /** A table that is shown when its summary is clicked. */
    void folded(String summary, String alignment, List<List<String>> rows) {
        body.append("<details>").append(element("summary", "", summary));
        table(alignment, rows);
        body.append("</details>\n");
    }

    /** The first row is the header. A column is aligned by its letter: {@code l} left, {@code r} right. */
    void table(String alignment, List<List<String>> rows) {
        table(rows, (row, column) -> alignment.charAt(column) == 'r' ? "number" : "");
    }

    void verdicts(Findings findings) {
        int verdicts = findings.verdictHeadings().size();
        List<List<String>> rows = new ArrayList<>();
        rows.add(Stream.concat(findings.verdictHeadings().stream(), Stream.of("Claim", "Measured"))
                .toList());
        findings.claims()
                .forEach(finding -> rows.add(Stream.concat(
                                finding.verdicts().stream(), Stream.of(finding.claim(), finding.measuredInSteps()))
                        .toList()));
        table(
                rows,
                (row, column) -> column > verdicts
                        ? "measured"
                        : row > 0 && column < verdicts ? rows.get(row).get(column) : "");
    }

    private void table(List<List<String>> rows, BiFunction<Integer, Integer, String> style) {
        body.append("<div class=\"table\"><table>\n");
        for (int row = 0; row < rows.size(); row++) {
            body.append("<tr>");
            for (int column = 0; column < rows.get(row).size(); column++) {
                body.append(element(
                        row == 0 ? "th" : "td",
                        style.apply(row, column),
                        rows.get(row).get(column)));
            }
            body.append("</tr>\n");
        }
        body.append("</table></div>\n");
    }

    /** Data for the function of this name in {@code page.js}, which draws in its place. */
    void plots(String drawing, Object data) {
        body.append("<div class=\"plots\" data-drawing=\"")
                .append(escape(drawing))
                .append("\"><script type=\"application/json\">")
                .append(Json.compact(data).replace("<", "\\u003c"))
                .append("</script></div>\n");
    }

    String html() {
        return """
                <!DOCTYPE html>
                <html lang="en">
                <head>
                <meta charset="utf-8">
                <meta http-equiv="Content-Security-Policy" content="%s">
                <meta name="viewport" content="width=device-width, initial-scale=1">
                <link rel="icon" href="data:,">
                %s
                <style>
                %s</style>
                </head>
                <body>
                %s
                <noscript><p class="warning">The plots need JavaScript.</p></noscript>
                <script>
                /* D3: %s*/
                %s</script>
                <script>
                "use strict";
                %s</script>
                </body>
                </html>
                """.formatted(
                        POLICY,
                        element("title", "", title),
                        resource("page.css"),
                        body,
                        resource("d3/LICENSE"),
                        resource("d3/d3.min.js"),
                        SCRIPTS.stream().map(Page::resource).collect(Collectors.joining("\n")));
    }

    private static String element(String tag, String style, String text) {
        return "<" + tag + (style.isEmpty() ? "" : " class=\"" + escape(style) + "\"") + ">" + escape(text) + "</" + tag
                + ">";
    }

    private static String escape(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }

    private static String resource(String name) {
        try (InputStream in = requireNonNull(Page.class.getResourceAsStream(name), name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
