/** Two-ray ground propagation. */
@NullMarked
package org.hoplab.channel.tworay;

import org.jspecify.annotations.NullMarked;
