/** What the shell knows of the framework: the plugins and scenarios of the installed bundles. */
@NullMarked
package org.hoplab.shell.osgi;

import org.jspecify.annotations.NullMarked;
