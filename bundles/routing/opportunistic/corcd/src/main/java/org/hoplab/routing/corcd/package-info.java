/** Centralised ORCD. */
@NullMarked
package org.hoplab.routing.corcd;

import org.jspecify.annotations.NullMarked;
