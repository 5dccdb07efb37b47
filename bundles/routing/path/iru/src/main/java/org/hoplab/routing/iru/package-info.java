/** Routing by interference-aware resource usage. */
@NullMarked
package org.hoplab.routing.iru;

import org.jspecify.annotations.NullMarked;
