package org.hoplab.channel.itm.model;

/** The direction of the electric field. */
public enum Polarisation {
    HORIZONTAL,
    VERTICAL
}
