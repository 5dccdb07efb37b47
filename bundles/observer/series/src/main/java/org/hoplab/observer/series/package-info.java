/** The main figures of a run over time. */
@NullMarked
package org.hoplab.observer.series;

import org.jspecify.annotations.NullMarked;
