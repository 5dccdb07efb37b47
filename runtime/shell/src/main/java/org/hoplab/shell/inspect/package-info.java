/** What a network looks like before it is run. */
@NullMarked
package org.hoplab.shell.inspect;

import org.jspecify.annotations.NullMarked;
