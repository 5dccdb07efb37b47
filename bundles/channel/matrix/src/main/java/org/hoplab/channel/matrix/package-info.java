/** A path loss for each pair of nodes. */
@NullMarked
package org.hoplab.channel.matrix;

import org.jspecify.annotations.NullMarked;
