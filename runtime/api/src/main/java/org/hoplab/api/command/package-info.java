/** Commands for the command line and the shell. */
@Export
@NullMarked
@Version("1.0.0")
package org.hoplab.api.command;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
