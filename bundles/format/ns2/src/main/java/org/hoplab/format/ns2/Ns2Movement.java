package org.hoplab.format.ns2;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleSupplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hoplab.api.InputException;
import org.hoplab.api.InputFile;
import org.hoplab.api.InputFile.Excerpt;
import org.hoplab.api.format.MovementBuilder;
import org.hoplab.api.world.Position;
import org.hoplab.api.world.Topology;

/** Reads an ns-2 movement file. It looks like Tcl, but it is matched line by line and never executed. */
final class Ns2Movement {
    private static final String NODE = "\\( ?([^() ]{1,200}) ?\\)";
    private static final Pattern TIMED = Pattern.compile("\\$ns_? at (\\S+) (?:[\"{] ?(.*?) ?[\"}]|([^\"{}]+))");
    private static final Pattern OF_NODE = Pattern.compile("\\\\?\\$node_?" + NODE + " (.*)");
    private static final Pattern STUMP =
            Pattern.compile("\\$\\w*(\\([^() ]*\\)?)?( (a|at( \\S+)?|s|se|set|set [XYZ]))?");
    private static final Pattern SPACES = Pattern.compile("[\\s\\u00a0]+");
    private static final Pattern SET = Pattern.compile("set ([XYZ])_( .*)?");
    private static final Pattern SWITCH = Pattern.compile("(?i)(?:switch )?(on|off)");
    private static final Pattern INDEX = Pattern.compile("\\d{1,9}");

    /** A vehicle's name may have a # too. */
    private static final Pattern COMMENT = Pattern.compile("#(?![^() ]{0,200}+\\) set)");

    /** SUMO's activity file starts and stops each vehicle so. */
    private static final Pattern TRIP = Pattern.compile("\\$g" + NODE + " (start|stop)");

    /** BonnMotion's DisasterArea names a node's agent, and then activates or deactivates it. */
    private static final Pattern AGENT = Pattern.compile("set RoutingAgent \\[\\$node_" + NODE + " agent 255]");

    private static final Pattern OF_AGENT = Pattern.compile("\\$RoutingAgent (de)?activate");
    private static final Pattern STATUS = Pattern.compile("[012]\\.0");

    /** Far beyond any real trace, in metres or seconds. */
    private static final double LARGEST = 1e9;

    private final InputFile file;
    private final MovementBuilder movement;
    private final boolean hasHeights;
    private final Map<String, Script> scripts = new LinkedHashMap<>();
    private final List<Runnable> switches = new ArrayList<>();
    private Optional<String> agent = Optional.empty();
    private boolean hasStatus;
    private int skipped;
    private int firstSkipped;

    private Ns2Movement(InputFile file, MovementBuilder movement) {
        this.file = file;
        this.movement = movement;
        hasHeights = file.text().contains("Z_");
    }

    /** Nodes with numbers come in their order, and those with names after them. */
    static void read(InputFile file, MovementBuilder movement) {
        Ns2Movement reader = new Ns2Movement(file, movement);
        file.lines().forEach(line -> {
            for (String statement : COMMENT.split(line.text(), 2)[0].split(";", -1)) {
                reader.statement(SPACES.matcher(statement).replaceAll(" ").strip(), line);
            }
        });
        file.leaveOut(
                reader.skipped,
                "command",
                "other than movement; the first one skipped is at line " + reader.firstSkipped);
        if (reader.hasStatus) {
            file.warn(
                    "the fourth number of setdest is read as the status that BonnMotion's DisasterArea writes, since no node has a Z_");
        }
        reader.scripts.entrySet().stream()
                .sorted(Comparator.comparingInt(node ->
                        INDEX.matcher(node.getKey()).matches() ? Integer.parseInt(node.getKey()) : Integer.MAX_VALUE))
                .forEach(node -> node.getValue().play(movement, file));
        reader.switches.forEach(Runnable::run);
    }

    private void statement(String statement, Excerpt wholeLine) {
        int line = wholeLine.line();
        Matcher timed = TIMED.matcher(statement);
        boolean isTimed = timed.matches();
        if (STUMP.matcher(statement).matches()
                || (!isTimed && statement.startsWith("$ns") && statement.contains(" at "))) {
            throw malformed(line);
        }
        // The generator's notes on hop counts are for ns-2's bookkeeping.
        if (statement.isEmpty() || statement.contains("$god_") || statement.contains(" god_")) {
            return;
        }
        DoubleSupplier time = () -> isTimed ? bounded(notNegative("time", timed.group(1), line), line) : 0;
        Matcher match =
                OF_NODE.matcher(isTimed ? Objects.requireNonNullElse(timed.group(2), timed.group(3)) : statement);
        if (match.matches() && !match.group(1).startsWith("$")) {
            command(name(match.group(1)), match.group(2), time.getAsDouble(), line);
        } else if (match.usePattern(TRIP).matches() && wholeLine.text().contains("SUMO-ID")) {
            trip(name(match.group(1)), match.group(2).equals("start"), time.getAsDouble(), line);
        } else if (match.usePattern(AGENT).matches()) {
            agent = Optional.of(name(match.group(1)));
        } else if (match.usePattern(OF_AGENT).matches() && agent.isPresent()) {
            turn(agent.get(), match.group(1) == null, time.getAsDouble(), line);
        } else if (statement.contains("setdest")) {
            throw malformed(line);
        } else {
            skip(line);
        }
    }

    private static String name(String written) {
        return INDEX.matcher(written).matches() ? Integer.toString(Integer.parseInt(written)) : written;
    }

    private Script script(String node, int line) {
        Script script = scripts.computeIfAbsent(node, key -> new Script(node, line));
        if (scripts.size() > Topology.MAX_NODES) {
            throw file.error(line, "more than the limit of " + Topology.MAX_NODES + " nodes");
        }
        return script;
    }

    private void command(String node, String command, double time, int line) {
        Script script = script(node, line);
        Matcher match = SET.matcher(command);
        if (match.matches()) {
            script.set(
                    match.group(1).charAt(0) - 'X',
                    metres(Objects.requireNonNullElse(match.group(2), "").strip(), line),
                    time);
        } else if (command.startsWith("setdest")) {
            setdest(script, command.split(" ", -1), time, line);
        } else if (match.usePattern(SWITCH).matches()) {
            turn(node, match.group(1).equalsIgnoreCase("on"), time, line);
        } else {
            skip(line);
        }
    }

    /** With four numbers it is {@code X Y Z SPEED}, or else DisasterArea's {@code X Y SPEED STATUS}. */
    private void setdest(Script script, String[] words, double time, int line) {
        if (words.length != 4 && words.length != 5) {
            throw file.error(line, "expected setdest X Y SPEED, or X Y Z SPEED");
        }
        boolean endsInStatus =
                words.length == 5 && !hasHeights && STATUS.matcher(words[4]).matches();
        hasStatus |= endsInStatus;
        Position target = new Position(metres(words[1], line), metres(words[2], line));
        OptionalDouble height =
                words.length == 5 && !endsInStatus ? OptionalDouble.of(metres(words[3], line)) : OptionalDouble.empty();
        double speed = speed(words[height.isPresent() ? 4 : 3], line);
        script.order(time, walker -> walker.headFor(target, height, speed));
    }

    /** An exporter that divides a jump by no time writes an infinite speed. */
    private double speed(String word, int line) {
        return word.equalsIgnoreCase("inf") || word.equalsIgnoreCase("infinity")
                ? Double.POSITIVE_INFINITY
                : notNegative("speed", word, line);
    }

    private void trip(String node, boolean starts, double time, int line) {
        if (starts) {
            turn(node, false, 0, line);
        }
        turn(node, starts, time, line);
    }

    private void turn(String node, boolean on, double time, int line) {
        script(node, line);
        switches.add(
                on
                        ? () -> movement.node(node, line).on(time)
                        : () -> movement.node(node, line).off(time));
    }

    private double metres(String word, int line) {
        return bounded(file.number(word, line), line);
    }

    private double bounded(double value, int line) {
        if (Math.abs(value) > LARGEST) {
            throw file.error(line, "expected a number of at most 1e9, found " + value);
        }
        return value;
    }

    private double notNegative(String what, String word, int line) {
        double value = file.number(word, line);
        if (value < 0) {
            throw file.error(line, "the " + what + " " + word + " is negative");
        }
        return value;
    }

    private InputException malformed(int line) {
        return file.error(line, "expected $ns_ at TIME \"$node_(N) setdest X Y SPEED\"; is the line cut off?");
    }

    private void skip(int line) {
        firstSkipped = skipped++ == 0 ? line : firstSkipped;
    }
}
