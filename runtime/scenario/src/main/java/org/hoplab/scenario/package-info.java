/** Text in, validated {@link org.hoplab.scenario.Scenario} out. */
@Export
@NullMarked
@Version("0.1.0")
package org.hoplab.scenario;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
