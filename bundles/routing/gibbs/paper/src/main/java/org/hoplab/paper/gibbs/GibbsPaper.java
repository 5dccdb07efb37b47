package org.hoplab.paper.gibbs;

import org.hoplab.api.experiment.Paper;
import org.hoplab.api.experiment.Study;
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
                new ExampleStudy(quick).study(),
                new ConvergenceStudy(quick).study(),
                new PathsStudy(quick).study(),
                new PacketStudy(quick).study());
    }
}
