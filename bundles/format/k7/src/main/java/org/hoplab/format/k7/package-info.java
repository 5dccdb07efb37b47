/** Connectivity traces of testbeds. */
@NullMarked
package org.hoplab.format.k7;

import org.jspecify.annotations.NullMarked;
