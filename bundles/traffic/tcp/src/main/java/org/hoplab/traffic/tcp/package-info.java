/** Endless, finite and web-like transfers over TCP. */
@NullMarked
package org.hoplab.traffic.tcp;

import org.jspecify.annotations.NullMarked;
