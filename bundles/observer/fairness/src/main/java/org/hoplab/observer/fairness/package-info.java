/** Jain's index of the flows' goodput. */
@NullMarked
package org.hoplab.observer.fairness;

import org.jspecify.annotations.NullMarked;
