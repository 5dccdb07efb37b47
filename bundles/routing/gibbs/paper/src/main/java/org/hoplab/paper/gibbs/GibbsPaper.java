package org.hoplab.paper.gibbs;

import java.util.Optional;
import org.hoplab.api.experiment.Paper;
import org.hoplab.api.experiment.Study;
import org.hoplab.api.routing.Variant;
import org.hoplab.routing.gamecore.GibbsSampler;
import org.osgi.service.component.annotations.Component;

/** The findings of the Gibbs paper: in its own model, as it computed them, and on packets. */
@Component
public final class GibbsPaper implements Paper {
    @Override
    public String name() {
        return "gibbs";
    }

    @Override
    public String title() {
        return "Coucheney, Gaujal and Touati: Self-optimizing Routing in MANETs with Multi-class Flows";
    }

    @Override
    public Study study(boolean quick) {
        return Study.of(
                ExampleStudy.ofTheModel(quick),
                ExampleStudy.ofTheSampler(quick, Variant.PRINTED),
                new ConvergenceStudy(quick, Variant.PRINTED).study(),
                new PathsStudy(quick).study(),
                PacketStudy.node(quick),
                new PacketStudy(quick, Variant.PRINTED).study());
    }

    /** Without the claims that no repair touches. */
    @Override
    public Optional<Study> repaired(boolean quick) {
        return Optional.of(Study.of(
                ExampleStudy.ofTheSampler(quick, Variant.REPAIRED),
                new ConvergenceStudy(quick, Variant.REPAIRED).study(),
                new PacketStudy(quick, Variant.REPAIRED).study()));
    }

    /** Algorithm 2 with the paper's c = 1, or with a c that follows the costs. */
    static GibbsSampler sampler(Variant variant) {
        return variant == Variant.PRINTED ? GibbsSampler.at(1) : GibbsSampler.SCALED;
    }
}
