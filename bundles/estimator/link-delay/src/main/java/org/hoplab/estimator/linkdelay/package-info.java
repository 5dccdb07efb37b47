/** Measures the delay of each link, queueing included, across two clocks. */
@NullMarked
package org.hoplab.estimator.linkdelay;

import org.jspecify.annotations.NullMarked;
