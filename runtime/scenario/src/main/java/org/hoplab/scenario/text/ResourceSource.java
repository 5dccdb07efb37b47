package org.hoplab.scenario.text;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import org.hoplab.api.InputException;

record ResourceSource(String name, URL url) implements Source {
    @Override
    public InputStream open() throws IOException {
        return url.openStream();
    }

    @Override
    public Source resolve(String path) {
        // A colon could make it a URL of its own, and a scenario must not reach the network.
        if (path.contains(":") || path.startsWith("/")) {
            throw new InputException("a bundled scenario can only name files of its own bundle, not '" + path + "'");
        }
        try {
            return new ResourceSource(name.substring(0, name.lastIndexOf('/') + 1) + path, new URL(url, path));
        } catch (IOException e) {
            throw new InputException("'" + path + "' is not a path: " + e.getMessage());
        }
    }
}
