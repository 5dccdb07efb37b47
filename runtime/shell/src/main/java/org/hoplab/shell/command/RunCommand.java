package org.hoplab.shell.command;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.hoplab.engine.Simulation;
import org.hoplab.shell.command.Usage.Flag;
import org.jspecify.annotations.Nullable;

/** One run from start to end. It leaves the shell's loaded simulation alone. */
record RunCommand(Loader loader, Experiments experiments) implements Command {
    static final Flag OUT = new Flag("out", "DIR", "keep the result and the run's course in this folder, for report");
    static final Flag PCAP = new Flag("pcap", "FILE", "write the 802.11 frames, for Wireshark");
    static final Flag TRACE = new Flag("trace", "FILE", "write the packet events as CSV");
    static final Flag TRACE_NODE = new Flag("trace-node", "NODE", "only those at this node; may be repeated");
    static final Flag TRACE_FLOW = new Flag("trace-flow", "N", "only those of this flow, from 0; may be repeated");
    static final Flag TRACE_FROM = new Flag("trace-from", "TIME", "only those from this time on");
    static final Flag TRACE_UNTIL = new Flag("trace-until", "TIME", "only those before this time");
    static final List<Flag> TRACE_FILTERS = List.of(TRACE_NODE, TRACE_FLOW, TRACE_FROM, TRACE_UNTIL);

    private static final List<Flag> RECORDING =
            Stream.concat(Stream.of(OUT, PCAP, TRACE), TRACE_FILTERS.stream()).toList();

    @Override
    public Usage usage() {
        return new Usage(
                "run",
                List.of("SCENARIO"),
                Stream.concat(Stream.of(Flag.SET, Flag.SEED, Flag.JSON, Flag.ROUTES, Flag.NODES), RECORDING.stream())
                        .toList(),
                "Run a scenario, given as a file or a bundled name",
                "run dorcd/hole --set routing=exor --seed 7");
    }

    @Override
    public @Nullable Object execute(Arguments arguments, Workbench workbench) {
        Optional<Simulation> ended = RECORDING.stream().anyMatch(arguments::has)
                ? new RecordedRun(experiments, arguments, workbench).run(workbench)
                : Optional.of(loader.load(arguments, workbench))
                        .filter(run -> Progress.advance(run, run.scenario().duration(), workbench));
        if (ended.isEmpty()) {
            workbench.confirm("Interrupted.");
            return null;
        }
        return StatsCommand.report(ended.get(), arguments);
    }
}
