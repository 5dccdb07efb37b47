/** Routing by Gibbs sampling, and the experiments of its paper. */
@NullMarked
package org.hoplab.routing.gibbs;

import org.jspecify.annotations.NullMarked;
