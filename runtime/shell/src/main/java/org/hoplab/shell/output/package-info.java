/** Turns the values that commands return into text. */
@NullMarked
package org.hoplab.shell.output;

import org.jspecify.annotations.NullMarked;
