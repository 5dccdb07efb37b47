/** Data packets, their copies, and the ledger that accounts for each. */
@NullMarked
package org.hoplab.engine.packet;

import org.jspecify.annotations.NullMarked;
