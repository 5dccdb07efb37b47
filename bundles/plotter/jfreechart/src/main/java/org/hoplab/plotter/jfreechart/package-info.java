/** Plots as SVG and PDF, laid out by JFreeChart, with no need of a display or of the system's fonts. */
@NullMarked
package org.hoplab.plotter.jfreechart;

import org.jspecify.annotations.NullMarked;
