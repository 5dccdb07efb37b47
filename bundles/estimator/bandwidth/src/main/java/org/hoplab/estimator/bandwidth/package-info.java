/** Available bandwidth from idle time, overhead and loss. */
@NullMarked
package org.hoplab.estimator.bandwidth;

import org.jspecify.annotations.NullMarked;
