/** Networks read from files. */
@NullMarked
package org.hoplab.topology.file;

import org.jspecify.annotations.NullMarked;
