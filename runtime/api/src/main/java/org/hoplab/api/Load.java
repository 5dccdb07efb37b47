package org.hoplab.api;

/** A rate of traffic, in payload bits a second or in packets a second. */
public record Load(double perSecond, boolean inBits) {
    public double packetsPerSecond(int payloadBytes) {
        return inBits ? perSecond / (8.0 * payloadBytes) : perSecond;
    }
}
