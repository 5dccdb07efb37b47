/** The table of the nodes' figures in a report. */
@NullMarked
package org.hoplab.panel.nodes;

import org.jspecify.annotations.NullMarked;
