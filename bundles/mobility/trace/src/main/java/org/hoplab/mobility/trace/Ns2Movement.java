package org.hoplab.mobility.trace;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hoplab.api.InputException;
import org.hoplab.api.InputFile;
import org.hoplab.api.world.Position;

/** Reads an ns-2 movement file. It looks like Tcl, but it is matched line by line and never executed. */
final class Ns2Movement {
    private static final Pattern TIMED = Pattern.compile("\\$ns_? at (\\S+) (?:[\"{] ?(.*?) ?[\"}]|([^\"{}]+))");
    private static final Pattern OF_NODE = Pattern.compile("\\\\?\\$node_?\\( ?(\\d{1,9}) ?\\) (.*)");
    private static final Pattern STUMP = Pattern.compile("\\$\\w*(\\(\\d*\\)?)?( (a|at( \\S+)?|s|se|set|set [XYZ]))?");
    private static final Pattern SPACES = Pattern.compile("[\\s\\u00a0]+");
    private static final Pattern SET = Pattern.compile("set ([XYZ])_( .*)?");

    /** What the file says of one node. */
    private static final class Script {
        final int line;
        final double[] start = {Double.NaN, Double.NaN};
        final List<Order> orders = new ArrayList<>();

        Script(int line) {
            this.line = line;
        }
    }

    private record Order(double time, Consumer<Walker> action) {}

    private final InputFile file;
    private final SortedMap<Integer, Script> scripts = new TreeMap<>();
    private int skipped;
    private int firstSkipped;

    private Ns2Movement(InputFile file) {
        this.file = file;
    }

    static boolean recognises(InputFile file) {
        return file.text().contains("$node_") || file.text().contains("$node(");
    }

    /** Reads the traces; a node that the file gives no starting position starts where it is {@code placed}. */
    static List<Trace> read(InputFile file, Function<String, Optional<Position>> placed) {
        Ns2Movement reader = new Ns2Movement(file);
        file.lines().forEach(line -> {
            for (String statement : line.text().split("#", 2)[0].split(";", -1)) {
                reader.statement(SPACES.matcher(statement).replaceAll(" ").strip(), line.line());
            }
        });
        file.leaveOut(
                reader.skipped,
                "command",
                "other than movement; the first one skipped is at line " + reader.firstSkipped);
        return reader.scripts.entrySet().stream()
                .map(entry -> reader.trace(entry.getKey().toString(), entry.getValue(), placed))
                .toList();
    }

    private void statement(String statement, int line) {
        Matcher timed = TIMED.matcher(statement);
        boolean isTimed = timed.matches();
        if (STUMP.matcher(statement).matches()
                || (!isTimed && statement.startsWith("$ns") && statement.contains(" at "))) {
            throw malformed(line);
        }
        // The generator's notes on hop counts are for ns-2's bookkeeping.
        if (statement.isEmpty() || statement.contains("god_")) {
            return;
        }
        Matcher ofNode =
                OF_NODE.matcher(isTimed ? Objects.requireNonNullElse(timed.group(2), timed.group(3)) : statement);
        if (ofNode.matches()) {
            Script script = scripts.computeIfAbsent(Integer.valueOf(ofNode.group(1)), node -> new Script(line));
            Trace.checkCount(scripts.size(), file, line);
            command(
                    script,
                    ofNode.group(2),
                    isTimed
                            ? OptionalDouble.of(Trace.notNegative("time", timed.group(1), file, line))
                            : OptionalDouble.empty(),
                    line);
        } else if (statement.contains("setdest")) {
            throw malformed(line);
        } else {
            skip(line);
        }
    }

    private InputException malformed(int line) {
        return file.error(line, "expected $ns_ at TIME \"$node_(N) setdest X Y SPEED\"; is the line cut off?");
    }

    private void skip(int line) {
        firstSkipped = skipped++ == 0 ? line : firstSkipped;
    }

    private void command(Script script, String command, OptionalDouble time, int line) {
        Matcher set = SET.matcher(command);
        if (set.matches()) {
            int axis = set.group(1).charAt(0) - 'X';
            double value =
                    Trace.number(Objects.requireNonNullElse(set.group(2), "").strip(), file, line);
            if (axis < 2 && time.orElse(0) > 0) {
                script.orders.add(new Order(time.getAsDouble(), walker -> walker.jump(axis, value)));
            } else if (axis < 2) {
                script.start[axis] = value;
            }
        } else if (command.startsWith("setdest")) {
            String[] words = command.split(" ", -1);
            if (words.length != 4) {
                throw file.error(line, "expected setdest X Y SPEED");
            }
            Position target = new Position(Trace.number(words[1], file, line), Trace.number(words[2], file, line));
            double speed = Trace.notNegative("speed", words[3], file, line);
            script.orders.add(new Order(time.orElse(0), walker -> walker.headFor(target, speed)));
        } else {
            skip(line);
        }
    }

    private Trace trace(String node, Script script, Function<String, Optional<Position>> placed) {
        boolean hasStart = !Double.isNaN(script.start[0]) && !Double.isNaN(script.start[1]);
        Walker walker = new Walker(
                hasStart
                        ? new Position(script.start[0], script.start[1])
                        : placed.apply(node)
                                .orElseThrow(() -> file.error(
                                        script.line,
                                        "node " + node + " has no starting position: set X_ or set Y_ is missing")));
        script.orders.stream().sorted(Comparator.comparingDouble(Order::time)).forEach(order -> {
            walker.stopAt(order.time());
            order.action().accept(walker);
        });
        return new Trace(node, script.line, walker.finish());
    }
}
