/** Longley-Rice propagation in area mode. */
@NullMarked
package org.hoplab.channel.itm;

import org.jspecify.annotations.NullMarked;
