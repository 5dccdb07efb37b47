package org.hoplab.api.link;

/**
 * The receivers of a channel whose powers are real watts.
 *
 * @param noise the power of the noise in 20 MHz
 * @param detection the least power at which a radio locks on to a frame
 * @param hasBitErrors whether a MAC that can do so is to work out a frame's fate from its power, the noise and the
 *     interference, in place of {@link Footprint#isDecodable} and {@link Channel#survives}
 */
public record Sensitivity(double noise, double detection, boolean hasBitErrors) {}
