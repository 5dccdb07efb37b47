package org.hoplab.scenario;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.hoplab.scenario.text.Source;
import org.hoplab.scenario.text.TextFile;

/**
 * The files that scenarios have read, each kept as it was at first. So the runs of a sweep see the same input even if
 * it is edited meanwhile, and a result can be tied to it. Threads may share it.
 */
public final class InputFiles {
    private final Map<String, String> texts;

    public InputFiles() {
        this(Map.of());
    }

    /** Starts with texts that stand in for the files of these names. */
    public InputFiles(Map<String, String> texts) {
        this.texts = new LinkedHashMap<>(texts);
    }

    /** The text of each file by its name, in the order of first reading. */
    public synchronized Map<String, String> texts() {
        return new LinkedHashMap<>(texts);
    }

    TextFile read(Source source, Consumer<String> warnings) {
        return TextFile.read(new Kept(source, textOf(source, warnings)), warnings);
    }

    private synchronized String textOf(Source source, Consumer<String> warnings) {
        return texts.computeIfAbsent(
                source.name(), name -> TextFile.read(source, warnings).text());
    }

    private record Kept(Source original, String text) implements Source {
        @Override
        public String name() {
            return original.name();
        }

        @Override
        public InputStream open() {
            return new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8));
        }

        @Override
        public Source resolve(String path) {
            return original.resolve(path);
        }
    }
}
