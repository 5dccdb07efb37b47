/** Joins the commands to Gogo, the command line and the terminal. */
@NullMarked
package org.hoplab.shell;

import org.jspecify.annotations.NullMarked;
