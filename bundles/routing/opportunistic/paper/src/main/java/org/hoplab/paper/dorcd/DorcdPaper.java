package org.hoplab.paper.dorcd;

import java.util.List;
import java.util.stream.Stream;
import org.hoplab.api.experiment.Experiment;
import org.hoplab.api.experiment.Paper;
import org.hoplab.api.experiment.Study;
import org.osgi.service.component.annotations.Component;

/** The experiments and findings of the D-ORCD paper, over its radio set-up and in the slotted model. */
@Component
public final class DorcdPaper implements Paper {
    @Override
    public String name() {
        return "dorcd";
    }

    @Override
    public String title() {
        return "Bhorkar, Naghshvar and Javidi: Opportunistic Routing with Congestion Diversity in Wireless Ad Hoc Networks";
    }

    @Override
    public Study study(boolean quick) {
        SetUp radio = SetUp.radio(quick);
        SetUp slotted = SetUp.slotted(quick);
        List<Study> parts = List.of(
                new CanonicalStudy(radio).study(),
                new GridStudy(radio).study(),
                new CanonicalStudy(slotted).study(),
                new GridStudy(slotted).study(),
                optimality(slotted));
        return new Study(
                parts.stream().flatMap(part -> part.sweeps().stream()).toList(),
                parts.stream().flatMap(part -> part.examples().stream()).toList(),
                parts.stream().flatMap(part -> part.claims().stream()).toList());
    }

    /** Theorem 1, at 90% of the canonical network's capacity of 722.5 packets a second from each source. */
    private static Study optimality(SetUp slotted) {
        List<String> routings = List.of(
                "{type: dorcd, advertise-interval: 2ms, cycle: 18ms, diversity: unlimited}",
                "corcd",
                slotted.routing("exor"));
        Experiment nearCapacity = slotted.sweep(
                "optimality",
                "the canonical network at 90% of its capacity, with Tc in proportion to its nodes",
                slotted.hole(),
                SetUp.plus(slotted.holeSettings(), "traffic.0.rate=650pps", "traffic.1.rate=650pps"),
                SetUp.axis("routing", routings));
        return new Study(
                List.of(nearCapacity),
                List.of(),
                List.of(slotted.claim(
                        "D-ORCD and centralised ORCD are stable near capacity, and ExOR is not (Theorem 1, section I)",
                        Stream.of(
                                nearCapacity.at("routing", "dorcd").isStable(),
                                nearCapacity.at("routing", "corcd").isStable(),
                                nearCapacity.at("routing", "exor").isUnstable()))));
    }
}
