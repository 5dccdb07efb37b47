package org.hoplab.observer.loops;

import java.util.function.Function;
import org.hoplab.api.Settings;
import org.hoplab.api.observer.ObservedRun;
import org.hoplab.api.observer.Observer;
import org.hoplab.api.observer.ObserverPlugin;
import org.osgi.service.component.annotations.Component;

@Component
public final class LoopsPlugin implements ObserverPlugin {
    @Override
    public String name() {
        return "loops";
    }

    @Override
    public String summary() {
        return "Counts the packets that come back to a node that they have passed";
    }

    @Override
    public Function<ObservedRun, Observer> configure(Settings settings) {
        return run -> new LoopCounter(run.topology().size());
    }
}
