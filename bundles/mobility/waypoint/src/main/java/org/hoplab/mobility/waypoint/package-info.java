/** The random waypoint model. */
@NullMarked
package org.hoplab.mobility.waypoint;

import org.jspecify.annotations.NullMarked;
