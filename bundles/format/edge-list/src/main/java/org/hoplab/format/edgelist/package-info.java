/** Edge lists, and the layout of the Inet generator. */
@NullMarked
package org.hoplab.format.edgelist;

import org.jspecify.annotations.NullMarked;
