package org.hoplab.format.maps;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.hoplab.api.InputFile;
import org.hoplab.format.maps.JsonObjects.Item;

/** Finds the node that a link of a JSON graph means: by its id, by one of its addresses, or by its index in the list. */
final class LinkEnds {
    private static final Pattern INDEX = Pattern.compile("0|[1-9]\\d{0,4}");

    private final List<String> listed = new ArrayList<>();
    private final Set<String> ids = new HashSet<>();
    private final Map<String, String> ownersOfAddresses = new HashMap<>();
    private final BitSet numbers = new BitSet();
    private boolean areAllNumbers = true;
    private boolean areIndices;

    /** Sees a link ahead of reading it. */
    void survey(Item link) {
        for (String key : List.of("source", "target")) {
            Optional<String> number = link.text(key).filter(INDEX.asMatchPredicate());
            number.map(Integer::valueOf).ifPresent(numbers::set);
            areAllNumbers &= number.isPresent();
        }
    }

    void list(String node, List<String> addresses) {
        listed.add(node);
        ids.add(node);
        addresses.forEach(address -> ownersOfAddresses.putIfAbsent(address, node));
    }

    boolean isListed(String node) {
        return ids.contains(node);
    }

    /**
     * Decides whether the ends are indices, as D3 and NetworkX 1 write them, once all nodes are listed.
     *
     * @param listsEveryNode whether the format never has a link to an id that it does not list
     */
    void settle(InputFile file, boolean listsEveryNode) {
        long unlisted = numbers.stream()
                .filter(number -> !isListed(Integer.toString(number)))
                .count();
        areIndices = areAllNumbers
                && numbers.length() <= listed.size()
                && unlisted > 0
                && (listsEveryNode || unlisted == numbers.cardinality());
        if (areIndices) {
            file.warn("the links' ends are not the nodes' ids, so they are read as indices into the list of nodes");
        }
    }

    String nodeOf(String end) {
        if (areIndices) {
            return listed.get(Integer.parseInt(end));
        }
        return isListed(end) ? end : ownersOfAddresses.getOrDefault(end, end);
    }
}
