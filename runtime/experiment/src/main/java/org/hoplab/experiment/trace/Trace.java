package org.hoplab.experiment.trace;

import java.nio.file.Path;
import org.hoplab.engine.Simulation;

/** A file that follows a simulation. Until it is published, a file of its name stays as it was. */
public interface Trace extends AutoCloseable {
    static Trace ofPackets(Path file, Simulation simulation, TraceFilter filter) {
        PacketTrace trace = new PacketTrace(file, simulation.scenario(), filter);
        simulation.observe(trace::add);
        return trace;
    }

    static Trace ofFrames(Path file, Simulation simulation) {
        Capture capture = new Capture(file, simulation.scenario());
        simulation.captureTo(capture::add);
        simulation.observe(capture::note);
        return capture;
    }

    /** Throws if the run need not go on, because this file cannot be made. */
    void check();

    void publish();

    @Override
    void close();
}
