/** The experiments of the Gibbs sampling paper, and its claims. */
@NullMarked
package org.hoplab.paper.gibbs;

import org.jspecify.annotations.NullMarked;
