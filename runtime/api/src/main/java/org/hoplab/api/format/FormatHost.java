package org.hoplab.api.format;

import java.util.Optional;
import org.hoplab.api.ContentBuilder;
import org.hoplab.api.FileFormats;
import org.hoplab.api.InputFile;
import org.hoplab.api.Parameter;
import org.hoplab.api.Settings;
import org.hoplab.api.Type;
import org.osgi.annotation.versioning.ConsumerType;

/** A topology or a mobility that has its file read by the installed formats, through {@link Settings#readInto}. */
@ConsumerType
public interface FormatHost extends FileFormats {
    /** To be among the host's parameters. */
    Parameter<String> FORMAT = Parameter.of(
                    "format", Type.TEXT, "The format plugin that reads the file; the one that fits best if left out")
            .optional();

    /** {@link NetworkBuilder} or {@link MovementBuilder}. */
    Class<? extends ContentBuilder> builderType();

    /** A host knows no format of its own. */
    @Override
    default Optional<String> formatOf(InputFile file) {
        return Optional.empty();
    }
}
