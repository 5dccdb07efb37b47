package org.hoplab.format.ns2;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import org.hoplab.api.InputFile;
import org.hoplab.api.format.MovementBuilder;
import org.hoplab.api.world.Position;

/** What an ns-2 movement file says of one node. */
final class Script {
    private record Order(double time, Consumer<Walker> action) {}

    private final String node;
    private final int line;
    private final double[] start = {Double.NaN, Double.NaN, Double.NaN};
    private final List<Order> orders = new ArrayList<>();

    Script(String node, int line) {
        this.node = node;
        this.line = line;
    }

    void set(int axis, double value, double time) {
        if (time > 0) {
            order(time, walker -> walker.jump(axis, value));
        } else {
            start[axis] = value;
        }
    }

    void order(double time, Consumer<Walker> action) {
        orders.add(new Order(time, action));
    }

    /** A node that the file gives no starting position starts where the topology has it. */
    void play(MovementBuilder movement, InputFile file) {
        Position ground = Double.isNaN(start[0]) || Double.isNaN(start[1])
                ? movement.placeOf(node)
                        .orElseThrow(() -> file.error(
                                line, "node " + node + " has no starting position: set X_ or set Y_ is missing"))
                : new Position(start[0], start[1]);
        Walker walker = new Walker(
                new Walker.Point(ground.x(), ground.y(), Double.isNaN(start[2]) ? 0 : start[2]),
                movement.node(node, line));
        orders.stream().sorted(Comparator.comparingDouble(Order::time)).forEach(order -> {
            walker.stopAt(order.time());
            order.action().accept(walker);
        });
        walker.finish();
    }
}
