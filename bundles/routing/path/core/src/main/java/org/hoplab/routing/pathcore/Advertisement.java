package org.hoplab.routing.pathcore;

import java.util.List;
import org.hoplab.api.link.Message;

/** The paper's route packet, with several entries and perhaps a note. */
record Advertisement(List<Message> items, int bytes) implements Message {}
