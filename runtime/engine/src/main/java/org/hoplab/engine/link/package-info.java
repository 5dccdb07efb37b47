/** The channel and the MAC, and the frames that pass between them and the nodes. */
@NullMarked
package org.hoplab.engine.link;

import org.jspecify.annotations.NullMarked;
