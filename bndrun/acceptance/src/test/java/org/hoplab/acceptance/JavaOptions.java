package org.hoplab.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Lets a test start Hoplab with {@code HOPLAB_OPTS}. */
final class JavaOptions {
    private JavaOptions() {}

    /** A script in the folder that stands in for the launcher. */
    static Path launcher(Path folder, String options) throws IOException {
        Path script = Files.writeString(
                folder.resolve("hoplab"),
                "#!/bin/sh\nHOPLAB_OPTS='" + options + "' exec '" + Hoplab.LAUNCHER + "' \"$@\"\n");
        assertThat(script.toFile().setExecutable(true)).isTrue();
        return script;
    }
}
