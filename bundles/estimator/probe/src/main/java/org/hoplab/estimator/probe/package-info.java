/** Active probing. */
@NullMarked
package org.hoplab.estimator.probe;

import org.jspecify.annotations.NullMarked;
