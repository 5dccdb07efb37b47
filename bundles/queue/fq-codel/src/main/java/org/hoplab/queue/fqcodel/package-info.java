/** FQ-CoDel, the flow queueing discipline of RFC 8290. */
@NullMarked
package org.hoplab.queue.fqcodel;

import org.jspecify.annotations.NullMarked;
