/** Simulated time, timers, and the guard around each plugin object. */
@NullMarked
package org.hoplab.engine.time;

import org.jspecify.annotations.NullMarked;
