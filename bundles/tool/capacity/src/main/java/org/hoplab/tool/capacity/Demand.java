package org.hoplab.tool.capacity;

/** Traffic from one node to another, in packets a slot. */
public record Demand(int from, int to, double perSlot) {}
