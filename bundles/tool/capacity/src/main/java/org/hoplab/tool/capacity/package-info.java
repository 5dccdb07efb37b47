/** The most traffic that any routing could carry in the slotted model. */
@NullMarked
package org.hoplab.tool.capacity;

import org.jspecify.annotations.NullMarked;
