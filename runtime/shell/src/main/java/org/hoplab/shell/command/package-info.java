/** The commands of the scope {@code sim}. */
@NullMarked
package org.hoplab.shell.command;

import org.jspecify.annotations.NullMarked;
