package org.hoplab.report;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hoplab.experiment.format.Digits;
import org.hoplab.experiment.format.Json;
import org.hoplab.experiment.reproduce.Findings;

/** Builds the HTML. Every method takes plain text and escapes it; none takes markup. */
final class Page {
    private static final List<String> SCRIPTS =
            List.of("plot.js", "sweep.js", "chart.js", "map.js", "run.js", "page.js");

    /** Should an escape ever be missed, the page can still neither load nor send anything. */
    private static final String POLICY =
            "default-src 'none'; script-src 'unsafe-inline'; style-src 'unsafe-inline'; img-src data:";

    private static final int MOST_ROWS_OPEN = 25;

    private final String title;
    private final Set<String> pictures;
    private final StringBuilder body = new StringBuilder();
    private String headingTag = "h2";

    Page(String title) {
        this(title, new HashSet<>());
        body.append(element("h1", "", title));
    }

    private Page(String title, Set<String> pictures) {
        this.title = title;
        this.pictures = pictures;
    }

    /** An empty page, which can be added to this one once it is whole. */
    Page draft() {
        Page draft = new Page(title, pictures);
        draft.headingTag = headingTag;
        return draft;
    }

    void add(Page draft) {
        body.append(draft.body);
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
        fold(summary, element("pre", "", text));
    }

    /** A table that is shown when its summary is clicked. */
    void folded(String summary, String alignment, List<List<String>> rows) {
        fold(summary, new HtmlTable(rows, aligned(alignment)).html());
    }

    /** The first row is the header. A column is aligned by its letter: {@code l} left, {@code r} right. */
    void table(String alignment, List<List<String>> rows) {
        table(rows, aligned(alignment));
    }

    private static BiFunction<Integer, Integer, String> aligned(String alignment) {
        return (row, column) -> alignment.charAt(column) == 'r' ? "number" : "";
    }

    /** The verdicts are what the page is for, so they are never folded. */
    void verdicts(Findings findings) {
        int verdicts = findings.verdictHeadings().size();
        List<List<String>> rows = new ArrayList<>();
        rows.add(Stream.concat(findings.verdictHeadings().stream(), Stream.of("Claim", "Measured"))
                .toList());
        findings.claims()
                .forEach(finding -> rows.add(Stream.concat(
                                finding.verdicts().stream(), Stream.of(finding.claim(), finding.measuredInSteps()))
                        .toList()));
        body.append(new HtmlTable(
                        rows,
                        (row, column) -> column > verdicts
                                ? "measured"
                                : row > 0 && column < verdicts ? rows.get(row).get(column) : "")
                .html());
    }

    /** A long one is folded. */
    private void table(List<List<String>> rows, BiFunction<Integer, Integer, String> style) {
        String table = new HtmlTable(rows, style).html();
        if (rows.size() - 1 > MOST_ROWS_OPEN) {
            fold("Show all " + Digits.count(rows.size() - 1, "row"), table);
        } else {
            body.append(table);
        }
    }

    private void fold(String summary, String html) {
        body.append("<details>")
                .append(element("summary", "", summary))
                .append(html)
                .append("</details>\n");
    }

    /** A plot that a plotter has drawn, with a link that saves it. The same one is not shown again. */
    void picture(String name, String svg) {
        if (pictures.add(svg)) {
            body.append("<figure class=\"drawn\" aria-label=\"" + escape(name) + "\">")
                    .append(svg)
                    .append("<a download=\""
                            + escape(name.replaceAll("[^\\p{L}\\p{N}]+", " ").strip()) + ".svg\"")
                    .append(" href=\"data:image/svg+xml;base64,")
                    .append(Base64.getEncoder().encodeToString(svg.getBytes(StandardCharsets.UTF_8)))
                    .append("\">Save as SVG</a></figure>\n");
        }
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
                /* Tablesort: %s*/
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
                        resource("tablesort/LICENCE"),
                        resource("tablesort/tablesort.min.js"),
                        SCRIPTS.stream().map(Page::resource).collect(Collectors.joining("\n")));
    }

    private static String element(String tag, String style, String text) {
        return "<" + tag + (style.isEmpty() ? "" : " class=\"" + escape(style) + "\"") + ">" + escape(text) + "</" + tag
                + ">";
    }

    static String escape(String text) {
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
