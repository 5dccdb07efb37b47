/** The slotted MAC without interference. */
@NullMarked
package org.hoplab.mac.slotted;

import org.jspecify.annotations.NullMarked;
