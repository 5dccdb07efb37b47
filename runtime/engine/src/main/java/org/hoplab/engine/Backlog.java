package org.hoplab.engine;

/** The packets for one destination at one node. */
public record Backlog(String node, String destination, int packets) {}
