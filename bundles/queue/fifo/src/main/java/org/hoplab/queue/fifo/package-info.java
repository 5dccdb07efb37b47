/** First in, first out, with tail drop. */
@NullMarked
package org.hoplab.queue.fifo;

import org.jspecify.annotations.NullMarked;
