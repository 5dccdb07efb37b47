package org.hoplab.topology.file;

import java.util.Optional;
import org.hoplab.api.world.Position;

/** A node as a file describes it. */
record Site(String name, Optional<String> label, Optional<Position> position, boolean gateway, boolean offline) {}
