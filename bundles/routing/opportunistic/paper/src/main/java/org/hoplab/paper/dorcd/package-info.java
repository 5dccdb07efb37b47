/** The experiments of the D-ORCD paper, and its claims. */
@NullMarked
package org.hoplab.paper.dorcd;

import org.jspecify.annotations.NullMarked;
