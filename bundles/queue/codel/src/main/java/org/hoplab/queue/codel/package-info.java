/** CoDel, the controlled delay discipline of RFC 8289. */
@NullMarked
package org.hoplab.queue.codel;

import org.jspecify.annotations.NullMarked;
