package org.hoplab.topology.file;

import java.util.regex.Pattern;
import org.hoplab.api.InputFile;

/** The other formats of NetworkX whose lines would pass for those of an edge list. */
enum ForeignFormat {
    ADJACENCY_LIST("a NetworkX adjacency list", "#.*\\n# GMT .*\\n#"),
    GML("GML", "(?:Creator .*\\s+)?(?:Version .*\\s+)?graph\\s*\\["),
    PAJEK("a Pajek file", "(?i)\\*(?:network|vertices)\\h");

    private final String title;
    private final Pattern start;

    ForeignFormat(String title, String start) {
        this.title = title;
        this.start = Pattern.compile(start);
    }

    static void refuse(InputFile file) {
        for (ForeignFormat format : values()) {
            if (format.start.matcher(file.text()).lookingAt()) {
                throw file.error(
                        1, "this is " + format.title + ", which is not read; save it as GraphML or as an edge list");
            }
        }
    }
}
