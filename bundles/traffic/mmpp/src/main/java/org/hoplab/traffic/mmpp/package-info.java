/** Bursty traffic: a Markov-modulated Poisson process. */
@NullMarked
package org.hoplab.traffic.mmpp;

import org.jspecify.annotations.NullMarked;
