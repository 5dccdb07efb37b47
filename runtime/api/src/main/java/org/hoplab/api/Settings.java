package org.hoplab.api;

import java.util.Optional;
import org.osgi.annotation.versioning.ProviderType;

/** The values of a plugin's parameters, each already checked against its declaration. */
@ProviderType
public interface Settings {
    /** The value of a parameter that is required or has a default. */
    <T> T get(Parameter<T> parameter);

    /** The value of an optional parameter. */
    <T> Optional<T> find(Parameter<T> parameter);

    /** The exception to throw for a value that is wrong in a way its type cannot tell. It names the file and line. */
    InputException error(Parameter<?> parameter, String cause);

    /** The same for a fault of the block as a whole. */
    InputException error(String cause);

    /** What the user calls a node, for messages. */
    String nameOf(int node);

    /** Tells the user of something that was assumed or left out. */
    void warn(String message);

    /** For a {@code FormatHost}: has its file read by the format that was chosen for it. */
    default void readInto(ContentBuilder builder) {
        throw new IllegalStateException("only a FormatHost has its file read by a format");
    }
}
