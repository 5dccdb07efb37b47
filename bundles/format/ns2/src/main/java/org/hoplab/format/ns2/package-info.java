/** The movement files of ns-2. */
@NullMarked
package org.hoplab.format.ns2;

import org.jspecify.annotations.NullMarked;
