package org.hoplab.channel.links;

import java.util.function.IntFunction;
import org.hoplab.api.link.Channel;
import org.hoplab.api.link.Footprint;
import org.hoplab.api.link.Links;
import org.hoplab.api.link.Space;
import org.hoplab.api.link.Transmission;
import org.jspecify.annotations.Nullable;

/** Links on each of which a frame gets through or not by a draw. Frames that overlap at a node are lost there. */
final class LinkChannel implements Channel {
    private final Space space;
    private final boolean changing;
    private final IntFunction<Neighbourhood> survey;
    private final @Nullable Neighbourhood[] known;
    private final long[] surveyedAt;

    LinkChannel(Space space, int nodes, boolean changing, IntFunction<Neighbourhood> survey) {
        this.space = space;
        this.changing = changing;
        this.survey = survey;
        known = new Neighbourhood[nodes];
        surveyedAt = new long[nodes];
    }

    private Neighbourhood of(int node) {
        Neighbourhood neighbourhood = known[node];
        if (neighbourhood == null || (changing && surveyedAt[node] != space.now())) {
            neighbourhood = survey.apply(node);
            known[node] = neighbourhood;
            surveyedAt[node] = space.now();
        }
        return neighbourhood;
    }

    @Override
    public Footprint transmit(int sender, double bitRate) {
        Neighbourhood links = of(sender);
        return links.draw(links.loss.reference(bitRate), space.random(sender));
    }

    @Override
    public Footprint transmit(int sender, Transmission frame) {
        return of(sender).draw(frame, space.random(sender));
    }

    @Override
    public Links delivery(int sender, double bitRate) {
        return of(sender).delivery(bitRate);
    }

    @Override
    public Links bandwidth(int sender) {
        return of(sender).bandwidth;
    }
}
