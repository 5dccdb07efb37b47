/** The experiments of the CAB paper, and its claims. */
@NullMarked
package org.hoplab.paper.cab;

import org.jspecify.annotations.NullMarked;
