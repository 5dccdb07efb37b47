/** The figures of a run, all worked out by listening to packets and frames. */
@NullMarked
package org.hoplab.engine.metrics;

import org.jspecify.annotations.NullMarked;
