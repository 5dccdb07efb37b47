/** A weighted blend of active and passive estimates. */
@NullMarked
package org.hoplab.estimator.blend;

import org.jspecify.annotations.NullMarked;
