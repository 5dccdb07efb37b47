package org.hoplab.routing.gibbscore;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import java.util.stream.Collectors;
import org.hoplab.api.Time;
import org.hoplab.api.Timer;
import org.hoplab.api.link.Packet;
import org.hoplab.api.routing.Node;
import org.hoplab.api.routing.Route;
import org.hoplab.routing.gamecore.Rule;
import org.hoplab.routing.gamecore.User;
import org.hoplab.routing.gibbscore.Messages.Query;
import org.jspecify.annotations.Nullable;

/** The user's program of section IV-B, for one flow: sleep, ask what the paths cost, choose one. */
final class Source {
    /** What the sources of a node share. {@code nextEpoch} counts the decisions of the whole network. */
    record Context(
            Node node,
            Options options,
            Rule rule,
            LongSupplier nextEpoch,
            Survey survey,
            Consumer<Query> ask,
            Runnable onResume) {}

    /** Unanswered rounds in a row after which a spare path counts as broken. */
    private static final int MOST_SILENCES = 3;

    private final Context context;
    private final Node node;
    private final Options options;
    private final PathSet paths;
    private final int flow;
    private final int trafficClass;
    private final int payload;
    private final RateMeter meter;
    private final Pause pause;
    private final Timer wake;
    private final Timer deadline;
    private final Map<Path, Survey.Quote> quotes = new LinkedHashMap<>();
    private final Map<Path, Integer> silences = new LinkedHashMap<>();
    private final List<Path> awaited = new ArrayList<>();
    private @Nullable Path chosen;
    private @Nullable Path onTrial;
    private boolean hasSent;
    private long round;
    private long askedAt;
    private long roundTrip;
    private long decisions;
    private long changes;

    Source(Context context, PathSet paths, Packet first) {
        this.context = context;
        this.paths = paths;
        node = context.node;
        options = context.options;
        flow = first.flow();
        trafficClass = first.trafficClass();
        payload = first.bytes();
        meter = new RateMeter(options.window());
        pause = new Pause(node, options.pause(), context.onResume);
        wake = node.timer(this::beginRound);
        deadline = node.timer(this::endRound);
        roundTrip = options.ring().nodeTraversal();
        pathsChanged();
    }

    /** The flow has a new packet; one from before a swap says nothing of its rate. */
    void queued(boolean isNew) {
        if (isNew) {
            meter.count(node.now());
        }
        hasSent = true;
        paths.wantMore();
        if (!wake.isRunning() && !deadline.isRunning() && chosen != null) {
            sleep();
        }
    }

    /** Where its packets go now. */
    @Nullable
    Path path() {
        return onTrial != null ? onTrial : chosen;
    }

    Pause pause() {
        return pause;
    }

    /** A flow whose path is gone takes the shortest, and looks at once for a better one. */
    void pathsChanged() {
        quotes.keySet().retainAll(paths.all());
        silences.keySet().retainAll(paths.all());
        if (onTrial != null && !paths.all().contains(onTrial)) {
            onTrial = null;
        }
        if (chosen == null || !paths.all().contains(chosen)) {
            changes += chosen == null ? 0 : 1;
            if (chosen == null) {
                pause.noteWait();
            }
            chosen = paths.shortest();
            closeRound();
            wake.start(0);
        }
    }

    private void sleep() {
        wake.start(Time.ofSeconds(
                node.random().exponential(Time.toSeconds(options.meanSleep(meter.rate(), round, roundTrip)))));
    }

    /** A flow that has sent nothing since its last round sleeps until its next packet. */
    private void beginRound() {
        if (chosen == null || !hasSent) {
            return;
        }
        if (options.mode() == Options.Mode.DELAY && pause.shouldSettle()) {
            wake.start(options.pause());
            return;
        }
        hasSent = false;
        Survey.Plan plan = context.survey.plan(paths.all(), chosen, quotes, ++round);
        awaited.addAll(plan.asked());
        askedAt = node.now();
        if (plan.pauses()) {
            onTrial = plan.asked().get(0);
            pause.schedule(options.ring().within(onTrial.hops()).timeout());
        }
        deadline.start(
                options.ring().netTraversal() + (options.mode() == Options.Mode.DELAY ? 2 * options.pause() : 0));
        User user = new User(trafficClass, meter.rate(), options.weight(trafficClass));
        plan.asked().forEach(path -> context.ask.accept(new Query(path, flow, round, user, payload, plan.pauses())));
    }

    void reported(Query query, double cost) {
        if (query.round() == round && awaited.remove(query.path())) {
            quotes.put(query.path(), new Survey.Quote(cost, round, query.pauses()));
            silences.remove(query.path());
            if (awaited.isEmpty()) {
                endRound();
            }
        }
    }

    private void endRound() {
        // By delay, the destination has kept the query while the nodes measured.
        long kept = options.mode() == Options.Mode.LOAD ? 0 : (onTrial == null ? 1 : 2) * options.pause();
        roundTrip = Math.max(Time.MILLISECOND, node.now() - askedAt - kept);
        awaited.forEach(path -> silences.merge(path, 1, Integer::sum));
        decide();
        closeRound();
        sleep();
        paths.removeIf(path -> !path.equals(chosen) && silences.getOrDefault(path, 0) >= MOST_SILENCES);
    }

    private void closeRound() {
        awaited.clear();
        deadline.cancel();
        onTrial = null;
        pause.end();
    }

    /** Without news of its own path a flow stays. */
    private void decide() {
        List<Path> known =
                paths.all().stream().filter(path -> cost(path).isPresent()).toList();
        if (known.size() > 1 && known.contains(chosen)) {
            double[] costs =
                    known.stream().mapToDouble(path -> cost(path).orElseThrow()).toArray();
            decisions++;
            // A flow's own steps count from 2, since at t = 1 the sampler is blind to costs.
            long step = options.repairs().ownCount() ? decisions + 1 : context.nextEpoch.getAsLong();
            Path next = known.get(context.rule.choose(costs, known.indexOf(chosen), step, node.random()));
            changes += next.equals(chosen) ? 0 : 1;
            chosen = next;
        }
    }

    private OptionalDouble cost(Path path) {
        return context.survey.cost(quotes.get(path), round);
    }

    private Survey.Quote quote(Path path) {
        return requireNonNull(quotes.get(path));
    }

    /** The chosen path, once its cost is known. */
    Optional<Route> route() {
        return Optional.ofNullable(chosen)
                .filter(quotes::containsKey)
                .map(path -> Route.of(quote(path).cost(), path.afterOrigin()));
    }

    String explain() {
        if (onTrial != null && !onTrial.equals(chosen)) {
            return "trying another path, to measure it";
        }
        return paths.all().stream()
                .map(path -> (path.equals(chosen) ? "chosen " : "")
                        + (quotes.containsKey(path)
                                ? String.format(Locale.ROOT, "%.4g", quote(path).cost())
                                : "unknown"))
                .collect(Collectors.joining(", ", "repercussion delay of each path: ", ""));
    }

    Map<String, Double> figures() {
        return Map.of(
                "paths", (double) paths.all().size(),
                "decisions", (double) decisions,
                "pathChanges", (double) changes,
                "pausedSeconds", Time.toSeconds(pause.total()));
    }
}
