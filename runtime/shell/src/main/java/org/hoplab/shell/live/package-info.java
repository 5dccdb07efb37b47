/** Plugins that come and go while Hoplab runs: jars and single Java files, in a watched folder or installed by name. */
@NullMarked
package org.hoplab.shell.live;

import org.jspecify.annotations.NullMarked;
