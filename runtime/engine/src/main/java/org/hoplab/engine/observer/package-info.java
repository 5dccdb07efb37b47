/** Runs the observer plugins, which see the layers below and change nothing. */
@NullMarked
package org.hoplab.engine.observer;

import org.jspecify.annotations.NullMarked;
