package org.hoplab.api.format;

import java.util.Optional;
import org.hoplab.api.InputFile;
import org.hoplab.api.Plugin;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * Reads a network or a movement trace from a file. Every installed format is shown each file, and the one that
 * {@linkplain Reading.Fit fits} best reads it. Its parameters are set beside the file's name in the scenario.
 */
@ConsumerType
public interface FormatPlugin extends Plugin {
    /**
     * Says how to read the file, if its content is in this format. Most files are not, so this should be quick and must
     * warn of nothing.
     *
     * @throws org.hoplab.api.InputException to say why a file that it knows cannot be read; the user sees that only if
     *     no other format takes the file
     */
    Optional<Reading> recognise(InputFile file);
}
