/** The nodes: forwarding, and the routers and estimators that run on them. */
@NullMarked
package org.hoplab.engine.node;

import org.jspecify.annotations.NullMarked;
