/** A study of what multipath and anycast routing do to TCP. */
@NullMarked
package org.hoplab.paper.tcp;

import org.jspecify.annotations.NullMarked;
