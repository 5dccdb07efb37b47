/** Estimates from overheard frames. */
@NullMarked
package org.hoplab.estimator.passive;

import org.jspecify.annotations.NullMarked;
