package org.hoplab.scenario.text;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import org.hoplab.api.InputException;

record FileSource(Path path) implements Source {
    @Override
    public String name() {
        return path.toString();
    }

    @Override
    public InputStream open() throws IOException {
        if (Files.isDirectory(path)) {
            throw new IOException("it is a folder");
        }
        return Files.newInputStream(path);
    }

    @Override
    public boolean isRepeatable() {
        return Files.isRegularFile(path);
    }

    @Override
    public Source resolve(String other) {
        try {
            Path exact = path.resolveSibling(other);
            // A scenario written on Windows should open anywhere.
            Path slashed = path.resolveSibling(other.replace('\\', '/'));
            return new FileSource(!Files.exists(exact) && Files.exists(slashed) ? slashed : exact);
        } catch (InvalidPathException e) {
            throw new InputException("'" + other + "' is not a path: " + e.getReason());
        }
    }
}
