package org.hoplab.routing.gibbscore;

import java.util.List;
import org.hoplab.api.Parameter;
import org.hoplab.api.Settings;
import org.hoplab.api.Type;
import org.hoplab.api.routing.Variant;

/** Which of our changes to the paper's protocol are in force. */
public record Repairs(
        boolean reportPackets,
        boolean localClocks,
        boolean trials,
        boolean longSleep,
        boolean ownCount,
        boolean avoidWeakLinks,
        int breakAfter,
        boolean sharePaths,
        int requestCopies,
        boolean dropDuplicates) {
    private static final Parameter<Boolean> REPORT_PACKETS = Variant.repair(
            "report-packets", "Send queries and reports at once in packets of their own, and not attached to data");
    private static final Parameter<Boolean> LOCAL_CLOCKS = Variant.repair(
            "local-clocks", "By delay: time packets by each node's own clock, and not by the stamps that they carry");
    private static final Parameter<Boolean> TRIALS =
            Variant.repair("trials", "By delay: measure unused paths in trials, and not only the path in use");
    private static final Parameter<Boolean> LONG_SLEEP =
            Variant.repair("long-sleep", "Sleep for seconds between rounds, and not for a round trip");
    private static final Parameter<Boolean> OWN_COUNT = Variant.repair(
            "own-count", "Count a flow's own decisions as the time t, and not those of all flows in the network");
    private static final Parameter<Boolean> AVOID_WEAK_LINKS = Variant.repair(
            "avoid-weak-links", "Find and price paths by the attempts that their links need, not by hops");
    private static final Parameter<Integer> BREAK_AFTER = Variant.repair(
            Parameter.of(
                    "break-after",
                    Type.COUNT.between(1, 1000),
                    "How often in a row the MAC must give up on a silent neighbour to break the link"),
            "3",
            "1");
    private static final Parameter<Boolean> SHARE_PATHS = Variant.repair(
            "share-paths", "A relay that has just used a path offers it to a node whose search has failed");
    private static final Parameter<Integer> REQUEST_COPIES = Variant.repair(
            Parameter.of(
                    "request-copies",
                    Type.COUNT.between(1, 64),
                    "The most times that a node sends a request, once a search of the whole network has failed"),
            "16",
            "1");
    private static final Parameter<Boolean> DROP_DUPLICATES =
            Variant.repair("drop-duplicates", "A relay drops a packet that it gets again after a lost acknowledgement");

    static final List<Parameter<?>> PARAMETERS = List.of(
            REPORT_PACKETS,
            LOCAL_CLOCKS,
            TRIALS,
            LONG_SLEEP,
            OWN_COUNT,
            AVOID_WEAK_LINKS,
            BREAK_AFTER,
            SHARE_PATHS,
            REQUEST_COPIES,
            DROP_DUPLICATES);

    static Repairs of(Settings settings) {
        return new Repairs(
                settings.get(REPORT_PACKETS),
                settings.get(LOCAL_CLOCKS),
                settings.get(TRIALS),
                settings.get(LONG_SLEEP),
                settings.get(OWN_COUNT),
                settings.get(AVOID_WEAK_LINKS),
                settings.get(BREAK_AFTER),
                settings.get(SHARE_PATHS),
                settings.get(REQUEST_COPIES),
                settings.get(DROP_DUPLICATES));
    }
}
