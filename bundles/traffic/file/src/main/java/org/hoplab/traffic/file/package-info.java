/** Flows read from files. */
@NullMarked
package org.hoplab.traffic.file;

import org.jspecify.annotations.NullMarked;
