/** Compares the delays of a flow's packets by their first hop. */
@NullMarked
package org.hoplab.observer.wardrop;

import org.jspecify.annotations.NullMarked;
