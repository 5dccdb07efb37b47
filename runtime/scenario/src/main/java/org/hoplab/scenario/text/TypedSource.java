package org.hoplab.scenario.text;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;

record TypedSource(String name, String text) implements Source {
    @Override
    public InputStream open() {
        return new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8));
    }

    @Override
    public Source resolve(String path) {
        return Source.file(path);
    }
}
