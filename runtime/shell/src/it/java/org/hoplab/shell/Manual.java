package org.hoplab.shell;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hoplab.acceptance.Project;

/** The examples on the page of extension points. */
public final class Manual {
    private Manual() {}

    /** Saves the example that declares this class into the folder's plugins. */
    public static Path save(String type, Path folder) throws IOException {
        Matcher block = Pattern.compile("(?s)```java\n([^`]*public class " + type + " [^`]*)```")
                .matcher(Files.readString(Project.ROOT.resolve("docs/extending.md")));
        assertThat(block.find()).as("an example named %s", type).isTrue();
        return Files.writeString(
                Files.createDirectories(folder.resolve("plugins")).resolve(type + ".java"), block.group(1));
    }
}
