/** An estimator that reads the true quality of links. */
@NullMarked
package org.hoplab.estimator.oracle;

import org.jspecify.annotations.NullMarked;
