/** Free-space propagation. */
@NullMarked
package org.hoplab.channel.freespace;

import org.jspecify.annotations.NullMarked;
