/** Tests that run inside Apache Felix. */
@NullMarked
package org.hoplab.felixtests;

import org.jspecify.annotations.NullMarked;
