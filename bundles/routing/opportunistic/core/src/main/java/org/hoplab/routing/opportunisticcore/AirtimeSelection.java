package org.hoplab.routing.opportunisticcore;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * Our selection for a MAC with a handshake: cost is time, so each further candidate must pay for its slot and anycast
 * for its forwarding order. For each number of candidates up to M it finds a set as the paper does, and takes the best.
 */
record AirtimeSelection(HopTimes times, int limit, double correlation) implements Selection {
    @Override
    public double alone(Relay relay) {
        return times.alone(relay.node());
    }

    /**
     * The set is the best for one packet, however many wait. Equation (7) would have a busy node send them all the long
     * way for the sake of a faster first hop, but on a shared medium the further hops take its own time too.
     */
    @Override
    public Candidates best(List<Relay> byCost, double packets) {
        Candidates best = bestAlone(byCost, relay -> alone(relay) + relay.cost());
        List<Relay> withOrders = List.of();
        for (int count = 2; count <= Math.min(limit, byCost.size()); count++) {
            double attempt = times.anycast(count, 1);
            if (attempt + byCost.get(0).cost() >= best.cost(1)) {
                break;
            }
            withOrders = count == 2 ? withOrders(byCost) : withOrders;
            Candidates set = new PartialDiversity(count, correlation).best(withOrders, attempt);
            if (set.size() < count) {
                break;
            }
            Candidates timed = timed(originals(set, byCost));
            best = timed.cost(1) < best.cost(1) ? timed : best;
        }
        return best;
    }

    /** An order takes longer to a relay on a weak link, which therefore ranks lower. */
    private List<Relay> withOrders(List<Relay> relays) {
        List<Relay> byCost = new ArrayList<>(relays.size());
        for (Relay relay : relays) {
            double cost = relay.cost() + times.order(relay.node());
            Relay.insertByCost(new Relay(relay.node(), relay.delivery(), cost), byCost);
        }
        return byCost;
    }

    private Candidates originals(Candidates set, List<Relay> relays) {
        List<Relay> originals = new ArrayList<>(set.size());
        for (Relay chosen : set.relays()) {
            for (Relay relay : relays) {
                if (relay.node() == chosen.node()) {
                    originals.add(relay);
                }
            }
        }
        return new Candidates(originals, correlation);
    }

    @Override
    public Candidates filled(Candidates chosen, List<Relay> byCost, ToDoubleFunction<Candidates> ownCost) {
        return chosen;
    }

    @Override
    public Candidates steepest(List<Relay> byCost, double own) {
        Candidates best = bestAlone(byCost, relay -> (relay.cost() - own) / alone(relay));
        double before = 0;
        for (int count = 2; count <= Math.min(limit, byCost.size()); count++) {
            Candidates timed = timed(new PartialDiversity(count, correlation).steepest(byCost, own));
            if (timed.size() < count || timed.fallFrom(own) <= before) {
                break;
            }
            before = timed.fallFrom(own);
            best = before > best.fallFrom(own) ? timed : best;
        }
        return best;
    }

    private Candidates bestAlone(List<Relay> relays, ToDoubleFunction<Relay> badness) {
        Relay best = relays.get(0);
        double least = Double.POSITIVE_INFINITY;
        for (Relay relay : relays) {
            double value = badness.applyAsDouble(relay);
            if (value < least) {
                least = value;
                best = relay;
            }
        }
        return new Candidates(List.of(best), correlation).taking(alone(best));
    }

    /** The attempts until somebody answers, then the order to the one that takes the packet. */
    private Candidates timed(Candidates set) {
        return set.taking(times.anycast(set.size(), set.success()) + set.mean(relay -> times.order(relay.node())));
    }
}
