/** Nodes as M/M/1 queues with preemptive priorities. */
@NullMarked
package org.hoplab.mac.exponential;

import org.jspecify.annotations.NullMarked;
