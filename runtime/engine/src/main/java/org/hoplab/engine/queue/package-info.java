/** A node's data packets: who is let in, who waits, and who goes next. */
@NullMarked
package org.hoplab.engine.queue;

import org.jspecify.annotations.NullMarked;
