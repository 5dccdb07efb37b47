/**
 * The Irregular Terrain Model 1.2.2 in area mode. Numbers in brackets are those of the equations in G. Hufford, "The
 * ITS Irregular Terrain Model, version 1.2.2: The Algorithm"; "NTIA" marks what comes from its reference
 * implementation instead. Lengths are in metres, angles in radians and attenuations in decibels.
 */
@NullMarked
package org.hoplab.channel.itm.model;

import org.jspecify.annotations.NullMarked;
