/** TCP's standard congestion control. */
@NullMarked
package org.hoplab.congestion.newreno;

import org.jspecify.annotations.NullMarked;
