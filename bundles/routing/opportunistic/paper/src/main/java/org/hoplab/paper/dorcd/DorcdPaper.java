package org.hoplab.paper.dorcd;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.hoplab.api.experiment.Experiment;
import org.hoplab.api.experiment.Paper;
import org.hoplab.api.experiment.Study;
import org.hoplab.api.routing.Variant;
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
        return study(Variant.PRINTED, quick);
    }

    @Override
    public Optional<Study> repaired(boolean quick) {
        return Optional.of(study(Variant.REPAIRED, quick));
    }

    private static Study study(Variant variant, boolean quick) {
        SetUp radio = SetUp.radio(variant, quick);
        SetUp slotted = SetUp.slotted(variant, quick);
        return Study.of(
                new CanonicalStudy(radio).study(),
                new GridStudy(radio).study(),
                new CanonicalStudy(slotted).study(),
                new GridStudy(slotted).study(),
                optimality(slotted));
    }

    /** Theorem 1, at 90% of the canonical network's capacity of 722.5 packets a second from each source. */
    private static Study optimality(SetUp slotted) {
        List<String> routings = List.of(
                slotted.variant().of("dorcd", "advertise-interval: 2ms", "cycle: 18ms", "diversity: unlimited"),
                "corcd",
                slotted.routing("exor"));
        Experiment nearCapacity = slotted.sweep(
                "optimality",
                "the canonical network at 90% of its capacity, with Tc in proportion to its nodes",
                slotted.hole(),
                SetUp.plus(slotted.holeSettings(), "duration=11s", "traffic.0.rate=650pps", "traffic.1.rate=650pps"),
                SetUp.axis("routing", routings));
        return new Study(
                List.of(nearCapacity),
                List.of(),
                List.of(slotted.claim(
                        "D-ORCD and centralised ORCD are stable and deliver 98% near capacity, and ExOR is not stable (Theorem 1, section I)",
                        Stream.concat(
                                Stream.of("dorcd", "corcd")
                                        .flatMap(protocol -> SetUp.keepsUp(nearCapacity.at("routing", protocol), 0.98)),
                                Stream.of(nearCapacity.at("routing", "exor").isUnstable())))));
    }
}
