/** The program's entry point, outside OSGi. */
@NullMarked
package org.hoplab.launcher;

import org.jspecify.annotations.NullMarked;
