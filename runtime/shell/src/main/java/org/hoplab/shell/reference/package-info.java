/** The manual's pages and the editors' schema that are generated from declarations. */
@NullMarked
package org.hoplab.shell.reference;

import org.jspecify.annotations.NullMarked;
