/** Follows each node's radio through its states, and keeps what its energy model says they cost. */
@NullMarked
package org.hoplab.engine.energy;

import org.jspecify.annotations.NullMarked;
