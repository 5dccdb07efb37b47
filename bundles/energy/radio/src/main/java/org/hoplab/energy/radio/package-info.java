/** A constant power for each state of the radio, and a battery. */
@NullMarked
package org.hoplab.energy.radio;

import org.jspecify.annotations.NullMarked;
