package org.hoplab.api.link;

/**
 * What a channel may want to know of a frame in order to draw its fate.
 *
 * @param bitRate in bits a second, or {@link Channel#ANY_RATE}
 * @param bytes the length on the air, with the headers that the MAC has added
 */
public record Transmission(double bitRate, int bytes) {}
