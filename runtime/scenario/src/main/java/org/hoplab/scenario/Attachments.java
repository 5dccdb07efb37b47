package org.hoplab.scenario;

import java.io.IOException;
import java.io.InputStream;
import java.util.Optional;
import org.hoplab.scenario.text.Source;
import org.hoplab.scenario.text.Value;
import org.hoplab.scenario.text.Value.Mapping;
import org.hoplab.scenario.text.Value.Scalar;

/**
 * A scenario with a {@code files} block, whose entries stand in for the files that it names. An entry is the file's
 * text, or {@code {path: PATH}}.
 */
record Attachments(Source scenario, Mapping files) implements Source {
    static final String KEY = "files";
    static final String PATH = "path";

    static Attachments of(Source scenario, Value block) {
        if (!(block instanceof Mapping files)) {
            throw block.place().error(KEY + ": expected file names with their texts, found " + block.found());
        }
        for (Value.Field file : files.fields()) {
            if (!(file.value() instanceof Scalar) && pathIn(file.value()).isEmpty()) {
                throw file.place()
                        .error(KEY + ": expected the text of " + file.key() + " or {path: PATH}, found "
                                + file.value().found());
            }
        }
        return new Attachments(scenario, files);
    }

    private static Optional<String> pathIn(Value entry) {
        return entry instanceof Mapping block
                        && block.fields().size() == 1
                        && block.get(PATH).orElse(block) instanceof Scalar path
                ? Optional.of(path.text())
                : Optional.empty();
    }

    @Override
    public String name() {
        return scenario.name();
    }

    @Override
    public InputStream open() throws IOException {
        return scenario.open();
    }

    @Override
    public Source resolve(String path) {
        Optional<Value> entry = files.get(path);
        if (entry.isPresent() && entry.get() instanceof Scalar text) {
            return Source.typed(name() + "#" + path, text.text());
        }
        return scenario.resolve(entry.flatMap(Attachments::pathIn).orElse(path));
    }
}
