/** Fixed routes: shortest paths, or paths given by hand. */
@NullMarked
package org.hoplab.routing.fixed;

import org.jspecify.annotations.NullMarked;
