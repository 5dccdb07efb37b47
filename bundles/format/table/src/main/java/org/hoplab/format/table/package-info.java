/** Tables of links and of positions. */
@NullMarked
package org.hoplab.format.table;

import org.jspecify.annotations.NullMarked;
