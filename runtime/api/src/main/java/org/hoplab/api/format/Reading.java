package org.hoplab.api.format;

import java.util.function.BiConsumer;
import org.hoplab.api.ContentBuilder;
import org.hoplab.api.Settings;

/** A format's offer to read one file. */
public final class Reading {
    /** How sure a format is of a file, from least to most. Where the best two are equal, the user has to choose. */
    public enum Fit {
        /** Nothing speaks against it, as with two words on each line. */
        POSSIBLE,
        /** The file has a shape that other formats may share, such as a table with the columns source and target. */
        LIKELY,
        /** The file has a mark of this very format, such as its first line or a key of its own. */
        CERTAIN
    }

    private final String title;
    private final Fit fit;
    private final Class<? extends ContentBuilder> builderType;
    private final BiConsumer<ContentBuilder, Settings> reader;

    private <B extends ContentBuilder> Reading(
            String title, Fit fit, Class<B> builderType, BiConsumer<B, Settings> reader) {
        this.title = title;
        this.fit = fit;
        this.builderType = builderType;
        this.reader = (builder, settings) -> reader.accept(builderType.cast(builder), settings);
    }

    /** For a file of nodes and links. The reader is given the values of the format's parameters too. */
    public static Reading ofNetwork(String title, Fit fit, BiConsumer<NetworkBuilder, Settings> reader) {
        return new Reading(title, fit, NetworkBuilder.class, reader);
    }

    /** For a movement trace. */
    public static Reading ofMovement(String title, Fit fit, BiConsumer<MovementBuilder, Settings> reader) {
        return new Reading(title, fit, MovementBuilder.class, reader);
    }

    /** What {@code inspect} calls the file's format, such as {@code NetJSON}. */
    public String title() {
        return title;
    }

    public Fit fit() {
        return fit;
    }

    /** {@link NetworkBuilder} or {@link MovementBuilder}. */
    public Class<? extends ContentBuilder> builderType() {
        return builderType;
    }

    public void readInto(ContentBuilder builder, Settings settings) {
        reader.accept(builder, settings);
    }
}
