package org.hoplab.topology.file;

import java.util.function.BiConsumer;
import org.hoplab.api.Settings;

/** A file's format, with what reads that file into a draft. */
record Format(String name, BiConsumer<Draft, Settings> reader) {}
