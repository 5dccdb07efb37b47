package org.hoplab.shell.command;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.LongConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hoplab.api.InputException;
import org.hoplab.api.Time;
import org.hoplab.api.Type;
import org.hoplab.engine.Simulation;
import org.hoplab.experiment.format.Digits;
import org.hoplab.experiment.plan.Plan;
import org.hoplab.experiment.store.RunFolder;
import org.hoplab.experiment.trace.Timeline;
import org.hoplab.experiment.trace.Trace;
import org.hoplab.experiment.trace.TraceFilter;
import org.hoplab.scenario.PluginFault;
import org.hoplab.scenario.text.Quantities;
import org.hoplab.shell.command.Usage.Flag;

/** A run that writes a folder or traces. It stands apart so that a plain run loads none of this. */
final class RecordedRun {
    private final Arguments arguments;
    private final Plan plan;
    private final Simulation simulation;
    private final List<Trace> traces = new ArrayList<>();

    RecordedRun(Experiments experiments, Arguments arguments, Workbench workbench) {
        this.arguments = arguments;
        List<String> seed =
                arguments.values(Flag.SEED).stream().map("seed="::concat).toList();
        plan = experiments.planner(workbench).single(experiments.request(arguments, seed, Optional.empty()));
        simulation = Loader.start(plan.scenario(0), workbench);
    }

    /** Empty if it was interrupted. */
    Optional<Simulation> run(Workbench workbench) {
        TraceFilter filter = filter();
        checkTraceFiles();
        try (RunFolder folder = arguments
                .path(RunCommand.OUT)
                .map(path -> new RunFolder(path, plan))
                .orElse(null)) {
            arguments.path(RunCommand.TRACE).ifPresent(file -> traces.add(Trace.ofPackets(file, simulation, filter)));
            arguments.path(RunCommand.PCAP).ifPresent(file -> traces.add(Trace.ofFrames(file, simulation)));
            if (folder == null) {
                return Optional.of(simulation).filter(run -> advance(run::advanceTo, workbench));
            }
            Timeline timeline = new Timeline(simulation);
            if (!advance(timeline::advanceTo, workbench)) {
                return Optional.empty();
            }
            folder.write(simulation.result(), StatsCommand.routes(simulation, arguments), timeline.document());
            return Optional.of(simulation);
        } finally {
            traces.forEach(Trace::close);
        }
    }

    private boolean advance(LongConsumer advanceTo, Workbench workbench) {
        try {
            boolean ended = Progress.advance(
                    simulation,
                    simulation.scenario().duration(),
                    workbench,
                    advanceTo.andThen(time -> traces.forEach(Trace::check)));
            if (ended) {
                traces.forEach(Trace::publish);
            }
            return ended;
        } catch (PluginFault fault) {
            // What led up to a fault is what a trace is most wanted for.
            traces.forEach(Trace::publish);
            throw fault;
        }
    }

    private void checkTraceFiles() {
        Set<Path> taken = Stream.concat(
                        plan.inputs().keySet().stream().map(Path::of),
                        arguments.path(RunCommand.OUT).stream().flatMap(RunFolder::files))
                .map(RecordedRun::real)
                .collect(Collectors.toCollection(HashSet::new));
        for (Flag flag : List.of(RunCommand.TRACE, RunCommand.PCAP)) {
            if (arguments.path(flag).filter(file -> !taken.add(real(file))).isPresent()) {
                throw new InputException("--" + flag.name() + " would overwrite "
                        + arguments.path(flag).orElseThrow() + ", which this run uses");
            }
        }
    }

    private static Path real(Path file) {
        try {
            return file.toRealPath();
        } catch (IOException e) {
            return file.toAbsolutePath().normalize();
        }
    }

    private TraceFilter filter() {
        if (!arguments.has(RunCommand.TRACE)
                && RunCommand.TRACE_FILTERS.stream().anyMatch(arguments::has)) {
            throw new InputException("run: a filter needs --trace FILE");
        }
        long from = arguments.quantity(RunCommand.TRACE_FROM, Type.TIME).orElse(0L);
        long until = arguments.quantity(RunCommand.TRACE_UNTIL, Type.TIME).orElse(Time.NEVER);
        if (from >= Math.min(until, simulation.scenario().duration())) {
            throw new InputException("run: the trace would end before it starts, at " + Quantities.formatTime(from));
        }
        return new TraceFilter(
                arguments.values(RunCommand.TRACE_NODE).stream().map(this::node).collect(Collectors.toSet()),
                arguments.values(RunCommand.TRACE_FLOW).stream().map(this::flow).collect(Collectors.toSet()),
                from,
                until);
    }

    private int node(String name) {
        return Arguments.node("--trace-node", name, simulation.scenario().topology());
    }

    private int flow(String number) {
        int flows = simulation.scenario().flows().size();
        if (!number.matches("\\d{1,9}") || Integer.parseInt(number) >= flows) {
            throw new InputException("--trace-flow: the scenario has " + Digits.count(flows, "flow")
                    + ", numbered from 0; it has no flow '" + number + "'");
        }
        return Integer.parseInt(number);
    }
}
