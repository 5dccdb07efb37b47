/** Mesh maps, the dumps of routing daemons, and other graphs in JSON. */
@NullMarked
package org.hoplab.format.maps;

import org.jspecify.annotations.NullMarked;
