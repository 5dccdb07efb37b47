/** One bit rate for every attempt. */
@NullMarked
package org.hoplab.rate.fixed;

import org.jspecify.annotations.NullMarked;
