/** Flows, their sources, and their requests for bandwidth. */
@NullMarked
package org.hoplab.engine.traffic;

import org.jspecify.annotations.NullMarked;
