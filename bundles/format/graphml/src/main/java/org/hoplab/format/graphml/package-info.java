/** GraphML, with the drawings of yEd. */
@NullMarked
package org.hoplab.format.graphml;

import org.jspecify.annotations.NullMarked;
