package org.hoplab.routing.gamecore;

import org.jspecify.annotations.Nullable;

/** One node with the users that it serves, of any number of classes. Immutable. */
public final class Server {
    /** The users of one class together. */
    private record Tier(
            int trafficClass,
            double rate,
            double weight,
            @Nullable Tier next) {}

    private final DelayModel model;
    private final double serviceRate;
    private final @Nullable Tier first;

    private Server(DelayModel model, double serviceRate, @Nullable Tier first) {
        this.model = model;
        this.serviceRate = serviceRate;
        this.first = first;
    }

    public static Server idle(DelayModel model, double serviceRate) {
        if (!(serviceRate > 0)) {
            throw new IllegalArgumentException("not a service rate: " + serviceRate);
        }
        return new Server(model, serviceRate, null);
    }

    public Server with(User user) {
        return new Server(model, serviceRate, insert(user, first));
    }

    private static Tier insert(User user, @Nullable Tier tier) {
        if (tier == null || user.trafficClass() < tier.trafficClass) {
            return new Tier(user.trafficClass(), user.rate(), user.weight(), tier);
        }
        return user.trafficClass() == tier.trafficClass
                ? new Tier(tier.trafficClass, tier.rate + user.rate(), tier.weight + user.weight(), tier.next)
                : new Tier(tier.trafficClass, tier.rate, tier.weight, insert(user, tier.next));
    }

    /** The delay of a class here: (4) and (5). */
    public double delay(int trafficClass) {
        return model.delay(serviceRate, load(trafficClass - 1), load(trafficClass));
    }

    /** (3), for a user that is not yet here: its own weighted delay, and what it would add to that of the others. */
    public double repercussion(User user) {
        Server joined = with(user);
        double repercussion = user.weight() * joined.delay(user.trafficClass());
        for (Tier others = first; others != null; others = others.next) {
            repercussion += others.weight * (joined.delay(others.trafficClass) - delay(others.trafficClass));
        }
        return repercussion;
    }

    /** Whether the formulas hold here, so that the delays are more than a penalty. */
    public boolean isBelowKnee() {
        return load(Integer.MAX_VALUE) <= DelayModel.KNEE * serviceRate;
    }

    /** The load of classes 1 to {@code lastClass}. */
    private double load(int lastClass) {
        double load = 0;
        for (Tier tier = first; tier != null && tier.trafficClass <= lastClass; tier = tier.next) {
            load += tier.rate;
        }
        return load;
    }
}
