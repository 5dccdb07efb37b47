/** Movement read from files. */
@NullMarked
package org.hoplab.mobility.trace;

import org.jspecify.annotations.NullMarked;
