/** The movement traces of BonnMotion, The ONE and Cooja. */
@NullMarked
package org.hoplab.format.waypoints;

import org.jspecify.annotations.NullMarked;
