package org.hoplab.engine;

import java.util.List;
import org.hoplab.api.routing.Route;

/** A node's {@link Route} to a destination, with names for ids. */
public record RouteEntry(String node, String destination, double cost, List<String> via, List<Double> shares) {}
