package org.hoplab.estimator.countingcore;

/** Running totals of a sender's frames: all that it sent, or all that one neighbour heard. */
record Counts(long reports, long overheard) {}
