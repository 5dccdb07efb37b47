package org.hoplab.api.rate;

/**
 * What came of one transmission.
 *
 * @param frames 1, or the number in an aggregate
 * @param acknowledged how many of them
 * @param snr the ratio of signal to noise and interference at the receiver, not in decibels, or 0 if nothing was
 *     acknowledged. No real sender is told this.
 */
public record Attempt(Rate rate, int frames, int acknowledged, double snr) {}
