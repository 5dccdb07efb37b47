package org.hoplab.format.edgelist;

import java.util.regex.Pattern;
import org.hoplab.api.InputFile;

/** Formats that are not read. They are refused by name, since the lines of many would pass for those of an edge list. */
enum ForeignFormat {
    ADJACENCY_LIST("a NetworkX adjacency list", "#.*\\n# GMT .*\\n#"),
    GML("GML", "(?:Creator .*\\s+)?(?:Version .*\\s+)?graph\\s*\\["),
    PAJEK("a Pajek file", "(?i)\\*(?:network|vertices)\\h"),
    DOT(
            "Graphviz's DOT",
            "(?:(?://|#).*+\\s++){0,20}(?:strict\\h+)?(?:di)?graph(?:\\h+(?:\\w++|\"[^\"\\n]*+\"))?\\s*\\{"),
    MATRIX_MARKET("a Matrix Market file", "%%MatrixMarket"),
    DIMACS("a DIMACS graph", "(?:c(?:\\h.*+)?\\n){0,100}p \\w+ \\d+ \\d+"),
    TRIVIAL_GRAPH("the Trivial Graph Format", "1(?:\\h+\\D.*+)?\\n2(?:\\h+\\D.*+)?\\n(?:\\d++(?:\\h.*+)?\\n)*+#\\n"),
    UCINET("a UCINET DL file", "(?i)dl[\\s,]+n\\h*="),
    BRITE("a BRITE topology", "Topology: \\("),
    ROCKETFUEL("a Rocketfuel map", "-?\\d+ @\\S+ .*->"),
    ONE_CONTACTS("a contact trace of The ONE", "(?:#.*+\\n){0,20}[\\d.]+\\h+CONN\\h"),
    WKT("a map in well-known text", "(?:MULTI)?(?:LINESTRING|POINT) ?\\(");

    /** The marks are sought in this many characters. */
    private static final int START = 100_000;

    private final String title;
    private final Pattern start;

    ForeignFormat(String title, String start) {
        this.title = title;
        this.start = Pattern.compile("\\s*+(?:" + start + ")");
    }

    static void refuse(InputFile file) {
        String text = file.text().substring(0, Math.min(START, file.text().length()));
        for (ForeignFormat format : values()) {
            if (format.start.matcher(text).lookingAt()) {
                throw file.error(
                        1, "this is " + format.title + ", which is not read; save it as GraphML or as an edge list");
            }
        }
    }
}
