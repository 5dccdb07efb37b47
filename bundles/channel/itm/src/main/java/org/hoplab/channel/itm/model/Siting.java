package org.hoplab.channel.itm.model;

/** The care taken to put an antenna on high ground. */
public enum Siting {
    RANDOM,
    CAREFUL,
    VERY_CAREFUL
}
