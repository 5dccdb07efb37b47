package org.hoplab.topology.file;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Gives ids to node names, in order of first appearance. */
final class Names {
    private final Map<String, Integer> ids = new LinkedHashMap<>();

    int add(String name) {
        return ids.computeIfAbsent(name, key -> ids.size());
    }

    boolean contains(String name) {
        return ids.containsKey(name);
    }

    List<String> list() {
        return List.copyOf(ids.keySet());
    }
}
