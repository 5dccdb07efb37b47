package org.hoplab.acceptance;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Topologies that a test writes on one line. */
public final class InlineTable {
    private InlineTable() {}

    /** Writes rows that spaces separate into a CSV file, and returns the assignment that makes it the topology. */
    public static String topology(Path folder, String header, String rows) throws IOException {
        Path file = Files.createTempFile(folder, "table", ".csv");
        return "topology={file: '" + Files.writeString(file, header + "\n" + rows.replace(' ', '\n')) + "'}";
    }
}
