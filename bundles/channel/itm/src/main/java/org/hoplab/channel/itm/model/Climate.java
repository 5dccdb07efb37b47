package org.hoplab.channel.itm.model;

/** The radio climates for which the model has curves. */
public enum Climate {
    EQUATORIAL,
    CONTINENTAL_SUBTROPICAL,
    MARITIME_SUBTROPICAL,
    DESERT,
    CONTINENTAL_TEMPERATE,
    MARITIME_TEMPERATE_LAND,
    MARITIME_TEMPERATE_SEA
}
