/** Users' text as they really save it: encodings, YAML, tables and quantities, each with its place for errors. */
@Export
@NullMarked
@Version("0.1.0")
package org.hoplab.scenario.text;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
