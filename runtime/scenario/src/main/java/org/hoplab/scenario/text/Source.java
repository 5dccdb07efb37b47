package org.hoplab.scenario.text;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.file.Path;

/** Where a text comes from, and so where the paths in it start. */
public interface Source {
    /** The name to show in messages. */
    String name();

    InputStream open() throws IOException;

    /** Whether it can be opened again, as a pipe cannot. */
    default boolean isRepeatable() {
        return true;
    }

    /** The source that a path written in this one refers to. */
    Source resolve(String path);

    /** A file, relative to the current directory. */
    static Source file(String path) {
        return new FileSource(Path.of("")).resolve(path);
    }

    /** A resource of a bundle or jar. */
    static Source resource(String name, URL url) {
        return new ResourceSource(name, url);
    }

    /** Text that was typed. Its paths are relative to the current directory. */
    static Source typed(String name, String text) {
        return new TypedSource(name, text);
    }
}
