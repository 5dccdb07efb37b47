package org.hoplab.api;

/** The most data that a node's queue takes, the packet being sent included. Bytes are payload bytes. In a full queue a packet pushes out the last of a lower class. */
public record QueueLimit(int packets, long bytes) {}
