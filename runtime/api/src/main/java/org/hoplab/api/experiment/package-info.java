/** What a bundle contributes to {@code reproduce}: a paper's experiments, and its claims about their outcome. */
@Export
@NullMarked
@Version("1.1.0")
package org.hoplab.api.experiment;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
