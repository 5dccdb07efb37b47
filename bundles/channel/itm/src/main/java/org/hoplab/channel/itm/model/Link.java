package org.hoplab.channel.itm.model;

/** The equipment at both ends of a path. The frequency is in hertz. */
public record Link(double frequency, Polarisation polarisation, Antenna first, Antenna second) {
    /** (1.1) */
    double waveNumber() {
        return frequency / 47.7e6;
    }
}
