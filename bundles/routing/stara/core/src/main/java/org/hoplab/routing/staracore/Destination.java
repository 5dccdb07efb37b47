package org.hoplab.routing.staracore;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.hoplab.api.routing.Node;
import org.jspecify.annotations.Nullable;

/** All that a node keeps for one destination: its distance, the ways there, and a split for each state. */
final class Destination {
    /** A packet's next hop, and the header that it goes with. */
    record Hop(Split split, Choice choice, Header header) {}

    private final Node node;
    private final PathRule rule;
    private final Repairs repairs;
    private final int maxDetour;
    private final int id;
    private final int slot;
    private final HopDistance distance;
    private final List<Way> ways = new ArrayList<>();
    private final List<Split> splits;
    private boolean announced;
    private boolean settled;

    Destination(int id, int slot, Node node, PathRule rule, Options options) {
        this.id = id;
        this.slot = slot;
        this.node = node;
        this.rule = rule;
        repairs = options.repairs();
        maxDetour = options.maxDetour();
        distance = new HopDistance(id);
        splits = IntStream.range(0, rule.states())
                .mapToObj(state -> new Split(state, options))
                .toList();
    }

    int id() {
        return id;
    }

    /** Its place in each neighbour's {@link Offers}. */
    int slot() {
        return slot;
    }

    /** Returns whether this is the first time. */
    boolean announce() {
        boolean first = !announced;
        announced = true;
        return first;
    }

    HopDistance distance() {
        return distance;
    }

    List<Split> splits() {
        return splits;
    }

    /** Whether packets can leave for it. */
    boolean isRouted() {
        return settled && distance.isReachable();
    }

    /** The first distance has had time to fall. */
    void settle() {
        settled = true;
        splits.forEach(split -> split.spreadOver(this::isUsedAtFirst));
    }

    void addWay(Neighbour neighbour) {
        Way way = new Way(neighbour, this);
        ways.add(way);
        splits.forEach(split -> split.add(way));
    }

    /** Works out the distance and the allowed neighbours again. Returns whether the neighbours should hear of it soon. */
    boolean review() {
        boolean news = distance.choose(ways);
        for (Split split : splits) {
            split.allow(way -> distance.admits(way) && rule.allows(split.state(), rise(way)), this::isUsedAtFirst);
        }
        return news;
    }

    private int rise(Way way) {
        return way.hops() - distance.hops();
    }

    private boolean isUsedAtFirst(Way way) {
        return !repairs.startCloser() || rise(way) < 0;
    }

    /** The header of a packet that starts here, or that is taken over from another routing. */
    Header firstHeader(boolean measured) {
        return new Header(rule.firstField(distance.hops()), 2 * distance.hops() + maxDetour, measured, null);
    }

    /** How likely a packet that starts here is to be in the split's state. */
    double chanceAtSource(Split split) {
        return rule.chance(split.state(), rule.firstField(distance.hops()), distance.hops());
    }

    /** Null if distances have changed under the packet so that it has visited every neighbour with a route. */
    @Nullable
    Hop route(Header header) {
        Split split = drawState(header.field());
        Predicate<Choice> isNew = choice -> !header.hasVisited(choice.neighbour());
        Choice choice = split.draw(node.random(), isNew);
        if (choice != null && choice.way.neighbour().isDoubtful() && choice.neighbour() != id) {
            Choice other =
                    split.nearest(each -> split.allowed().contains(each) && isNew.test(each) && canStandIn(each.way));
            choice = other == null ? choice : other;
        }
        if (choice == null) {
            choice = split.nearest(isNew);
        }
        return choice == null ? null : hop(split, choice, header);
    }

    private boolean canStandIn(Way way) {
        return !way.neighbour().isDoubtful()
                && switch (repairs.avoidSilent()) {
                    case BY_CLOSER -> rise(way) < 0;
                    case BY_ANY -> true;
                    case NEVER -> false;
                };
    }

    Hop hop(Split split, Choice choice, Header header) {
        int field = rule.nextField(split.state(), distance.hops());
        return new Hop(split, choice, header.onward(field, node.id(), rule.avoidsRevisits()));
    }

    private Split drawState(int field) {
        double left = node.random().uniform();
        for (Split split : splits) {
            left -= rule.chance(split.state(), field, distance.hops());
            if (left < 0) {
                return split;
            }
        }
        return splits.get(splits.size() - 1);
    }

    /** The delay that a neighbour advertises for the state in which this split's packets will be there. */
    double delayBeyond(Split split, Offers offers) {
        int field = rule.nextField(split.state(), distance.hops());
        double delay = 0;
        for (int state = 0; state < rule.states(); state++) {
            delay += rule.chance(state, field, Length.hops(offers.length(slot))) * offers.delay(slot, state);
        }
        return delay;
    }
}
