package org.hoplab.api;

/** The most data that a node's queue takes, the packet being sent included. Bytes are payload bytes. */
public record QueueLimit(int packets, long bytes) {}
