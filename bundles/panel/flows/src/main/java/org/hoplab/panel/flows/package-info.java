/** The table of a run's flows in its report. */
@NullMarked
package org.hoplab.panel.flows;

import org.jspecify.annotations.NullMarked;
