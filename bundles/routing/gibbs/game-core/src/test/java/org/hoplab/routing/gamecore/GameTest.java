package org.hoplab.routing.gamecore;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hoplab.api.RandomStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class GameTest {
    private static final int NODES = 7;

    static IntStream seeds() {
        return IntStream.range(0, 200);
    }

    /** Either model, up to five classes with gaps between them, any weights, and often an overload. */
    private static Game randomGame(Random random) {
        List<Player> players = new ArrayList<>();
        double load = 0.3 + 4 * random.nextDouble();
        for (int left = 2 + random.nextInt(5); left > 0; left--) {
            List<List<Integer>> paths = Stream.generate(() -> random.ints(1 + random.nextInt(4), 0, NODES)
                            .distinct()
                            .boxed()
                            .toList())
                    .limit(1 + random.nextInt(4))
                    .toList();
            players.add(new Player(
                    new User(1 + 3 * random.nextInt(5), load * random.nextDouble(), 5 * random.nextDouble()), paths));
        }
        return new Game(
                random.nextBoolean() ? DelayModel.MM1 : DelayModel.PAPER,
                random.doubles(NODES, 3, 10).boxed().toList(),
                players);
    }

    private static List<Association> allOf(Game game) {
        List<Association> all = List.of(game.firstPaths());
        for (int player = 0; player < game.players().size(); player++) {
            int mover = player;
            all = all.stream()
                    .flatMap(association -> movesOf(game, mover, association))
                    .toList();
        }
        return all;
    }

    private static Stream<Association> movesOf(Game game, int player, Association association) {
        return IntStream.range(0, game.players().get(player).paths().size())
                .mapToObj(path -> association.with(player, path));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void aMoveChangesTheRepercussionDelayAndTheGlobalCostAlike(int seed) {
        Game game = randomGame(new Random(seed));
        Association before = game.uniformPaths(new RandomStream(seed));
        for (int player = 0; player < game.players().size(); player++) {
            double[] repercussions = game.repercussions(player, before);
            for (int path = 0; path < repercussions.length; path++) {
                double after = game.cost(before.with(player, path));
                assertThat(repercussions[path] - repercussions[before.pathOf(player)])
                        .isCloseTo(after - game.cost(before), within(1e-12 * (after + game.cost(before))));
            }
        }
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void bestResponseEndsWhereNoSingleMoveLowersTheGlobalCost(int seed) {
        Game game = randomGame(new Random(seed));
        RandomStream random = new RandomStream(seed);

        Association end = Play.settle(game, game.uniformPaths(random), random);

        assertThat(IntStream.range(0, game.players().size()).boxed().flatMap(player -> movesOf(game, player, end)))
                .allMatch(moved -> game.cost(moved) >= game.cost(end) * (1 - 1e-9));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void branchAndBoundFindsWhatTryingEverythingFinds(int seed) {
        Game game = randomGame(new Random(seed));
        double least = allOf(game).stream().mapToDouble(game::cost).min().orElseThrow();

        Optimum optimum = Optimum.of(game, game.firstPaths(), Long.MAX_VALUE);

        assertThat(optimum.isProved()).isTrue();
        assertThat(optimum.cost()).isCloseTo(least, withinPercentage(1e-7));
    }

    @Test
    void aSearchThatIsCutShortProvesNothing() {
        Player player = new Player(new User(1, 1, 1), List.of(List.of(0), List.of(1)));
        Game game = new Game(DelayModel.MM1, List.of(5.0, 5.0), Collections.nCopies(4, player));

        assertThat(Optimum.of(game, game.firstPaths(), 2).isProved()).isFalse();
    }

    /** The first step of the proof of Theorem 1. */
    @Test
    void atOneTemperatureTheSamplerHasTheGibbsDistribution() {
        List<List<Integer>> paths = List.of(List.of(0), List.of(1), List.of(2));
        Game game = new Game(
                DelayModel.PAPER,
                List.of(6.0, 7.0, 9.0),
                List.of(new Player(new User(1, 1, 2), paths), new Player(new User(2, 3, 1), paths)));
        Rule frozen = (costs, current, step, random) -> GibbsSampler.at(0.5).choose(costs, current, 3, random);
        Play play = new Play(game, frozen, game.firstPaths(), new RandomStream(1));
        int steps = 100_000;

        Map<Association, Long> visits = Stream.generate(() -> play.advance(1))
                .limit(steps)
                .collect(Collectors.groupingBy(association -> association, Collectors.counting()));

        ToDoubleFunction<Association> weight = association -> StrictMath.pow(3, -game.cost(association) / 0.5);
        double total = allOf(game).stream().mapToDouble(weight).sum();
        assertThat(allOf(game))
                .allSatisfy(association -> assertThat((double) visits.getOrDefault(association, 0L) / steps)
                        .isCloseTo(weight.applyAsDouble(association) / total, within(0.01)));
    }

    @Test
    void thePaperModelIsEquationsFourAndFiveAsPrinted() {
        Server server =
                Server.idle(DelayModel.PAPER, 10).with(new User(2, 5, 1)).with(new User(1, 2, 1));

        assertThat(server.delay(1)).isCloseTo(2.0 / (10 - 2), within(1e-12));
        assertThat(server.delay(2)).isCloseTo((7.0 * 7 / (10 - 7) - 2.0 * 2 / (10 - 2)) / 5, within(1e-12));
    }

    /** Priorities reorder an M/M/1 queue, and leave the number in it as it is. */
    @Test
    void theSojournTimesOfAnyClassesObeyLittlesLaw() {
        Random random = new Random(1);
        List<User> users = Stream.generate(() -> new User(1 + random.nextInt(6), random.nextDouble(), 1))
                .limit(12)
                .toList();
        Server server = Server.idle(DelayModel.MM1, 13);
        for (User user : users) {
            server = server.with(user);
        }
        Server loaded = server;
        double load = users.stream().mapToDouble(User::rate).sum();

        assertThat(users.stream()
                        .mapToDouble(user -> user.rate() * loaded.delay(user.trafficClass()))
                        .sum())
                .isCloseTo(load / (13 - load), within(1e-12));
    }

    @Test
    void theDelayRisesEverFasterThroughAnOverloadAndStaysFinite() {
        double rise = 0;
        for (int permille = 1; permille < 3000; permille++) {
            double next = DelayModel.MM1.delay(1000, 0, permille) - DelayModel.MM1.delay(1000, 0, permille - 1);
            assertThat(next).isFinite().isPositive().isGreaterThan(rise * (1 - 1e-6));
            rise = next;
        }
    }

    @Test
    void theSamplerCopesWithHugeEqualAndZeroCosts() {
        assertThat(GibbsSampler.at(1).probabilities(new double[] {1e18, 1e12}, 100))
                .containsExactly(0, 1);
        assertThat(GibbsSampler.SCALED.probabilities(new double[] {1e12, 1e12}, 100))
                .containsExactly(0.5, 0.5);
        assertThat(GibbsSampler.SCALED.probabilities(new double[] {0, 1e18, 0}, 100))
                .containsExactly(0.5, 0, 0.5);
        assertThat(GibbsSampler.SCALED.probabilities(new double[] {7}, 1)).containsExactly(1);
    }

    @Test
    void theDefaultTemperatureHasNoUnit() {
        assertThat(GibbsSampler.SCALED.probabilities(new double[] {3, 4, 9}, 20))
                .containsExactly(GibbsSampler.SCALED.probabilities(new double[] {3e-6, 4e-6, 9e-6}, 20), within(1e-12));
    }
}
