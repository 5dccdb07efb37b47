/** Rate control that is told the signal-to-noise ratio at the receiver. */
@NullMarked
package org.hoplab.rate.ideal;

import org.jspecify.annotations.NullMarked;
