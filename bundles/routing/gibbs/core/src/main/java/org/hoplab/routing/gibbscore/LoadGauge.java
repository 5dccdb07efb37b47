package org.hoplab.routing.gibbscore;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.OptionalDouble;
import org.hoplab.api.Time;
import org.hoplab.api.link.Packet;
import org.hoplab.api.routing.Node;
import org.hoplab.routing.gamecore.DelayModel;
import org.hoplab.routing.gamecore.Server;
import org.hoplab.routing.gamecore.User;
import org.hoplab.routing.gibbscore.Messages.Query;

/** Section IV-C: measures each flow's rate, and puts it into the formulas. */
final class LoadGauge implements Gauge {
    private record Load(int trafficClass, RateMeter meter) {}

    private final Node node;
    private final Options options;
    private final ServiceMeter service;
    private final LinkCosts costs;
    private final Map<Integer, Load> byFlow = new LinkedHashMap<>();

    LoadGauge(Node node, Options options, ServiceMeter service, LinkCosts costs) {
        this.node = node;
        this.options = options;
        this.service = service;
        this.costs = costs;
    }

    @Override
    public void arrived(Packet packet) {
        byFlow.computeIfAbsent(packet.flow(), flow -> new Load(packet.trafficClass(), new RateMeter(options.window())))
                .meter
                .count(node.now());
    }

    @Override
    public OptionalDouble repercussion(Query query) {
        byFlow.values().removeIf(load -> load.meter.hasEnded(node.now()));
        Server others = Server.idle(options.delayModel(), options.serviceRate().orElseGet(() -> serviceRate(query)));
        for (Map.Entry<Integer, Load> flow : byFlow.entrySet()) {
            Load load = flow.getValue();
            if (flow.getKey() != query.flow()) {
                others = others.with(new User(load.trafficClass, load.meter.rate(), options.weight(load.trafficClass)));
            }
        }
        return OptionalDouble.of(
                others.repercussion(query.user()) * (options.delayModel() == DelayModel.MM1 ? MILLISECONDS : 1));
    }

    /** What the node has measured is a mean over the links in use, which would hide a weak one. */
    private double serviceRate(Query query) {
        double measured = service.rate(query.payload());
        double attempts = costs.to(query.path().after(node.id()));
        return attempts == 1
                ? measured
                : Math.min(measured, 1 / (attempts * Time.toSeconds(node.air().attemptTime(query.payload()))));
    }
}
