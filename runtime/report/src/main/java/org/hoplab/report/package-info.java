/** A result folder as one HTML file that needs no network. Its tables are plain HTML; D3 draws its plots as SVG. */
@Export
@NullMarked
@Version("0.1.0")
package org.hoplab.report;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
