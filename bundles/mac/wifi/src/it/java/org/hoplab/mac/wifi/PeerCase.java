package org.hoplab.mac.wifi;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hoplab.acceptance.Project;

/** A case that was measured on ns-3, such as {@code cell:n=5,rate=mcs7,ampdu=1}, as a scenario. */
record PeerCase(String family, Map<String, String> keys) {
    static final String CHANNEL = "{type: log-distance, exponent: 3, reference-loss: 46.6777dB, power: 16.0206dBm,"
            + " noise: -93.966dBm, reception: ofdm, receive-threshold: -82dBm, sense-threshold: -101dBm}";

    private static final double MESH_SCALE = 0.16;
    private static final double MESH_LINK = 40;

    static PeerCase of(String name) {
        String[] words = name.split("[:,=]", -1);
        Map<String, String> keys = new HashMap<>();
        for (int i = 1; i < words.length; i += 2) {
            keys.put(words[i], words[i + 1]);
        }
        return new PeerCase(words[0], keys);
    }

    String rate() {
        return keys.getOrDefault("rate", family.equals("mesh") ? "24" : "6");
    }

    /** As a scenario writes it. */
    String rateName() {
        return rate().matches("\\d+") ? rate() + "Mbps" : rate();
    }

    int number(String key, int usual) {
        return keys.containsKey(key) ? Integer.parseInt(keys.get(key)) : usual;
    }

    boolean has(String flag) {
        return number(flag, 0) == 1;
    }

    boolean isTcp() {
        return !keys.getOrDefault("transport", "udp").equals("udp");
    }

    /** The scenario; a table of nodes is written into {@code folder}. */
    String scenario(Path folder) {
        String channel = family.equals("range") ? CHANNEL.replace("-82dBm", "-92dBm") : CHANNEL;
        return String.join("\n", window(), "channel: " + channel, mac(), network(folder));
    }

    private String window() {
        boolean hasFewFrames = has("ampdu") || List.of("6", "9", "mcs0").contains(rate());
        String times = switch (family) {
            case "range" -> "1 4";
            case "energy" -> "0 10";
            case "mesh" -> "0 6";
            default -> isTcp() ? (hasFewFrames ? "5 35" : "5 15") : (hasFewFrames ? "1 6" : "0.5 2.5");
        };
        return "warmup: %ss\nduration: %ss"
                .formatted(
                        keys.getOrDefault("warmup", times.substring(0, times.indexOf(' '))),
                        keys.getOrDefault("duration", times.substring(times.indexOf(' ') + 1)));
    }

    private String mac() {
        boolean isHighThroughput = has("ht") || rate().startsWith("mcs");
        return "mac: {type: wifi, rate: %s, standard: %s, aggregation: %s, streams: %d, width: %dMHz, rts: %s, queue: %d}"
                .formatted(
                        rateName(),
                        isHighThroughput ? "n" : has("g") ? "g" : "a",
                        has("ampdu"),
                        number("streams", 1),
                        number("width", 20),
                        has("rts"),
                        isHighThroughput ? 200 : 50);
    }

    private String network(Path folder) {
        int senders = number("n", 1);
        int hops = number("hops", 1);
        return switch (family) {
            case "cell" ->
                "topology: {type: star, leaves: %d, radius: %dm}\nrouting: static\ntraffic: %s"
                        .formatted(
                                senders,
                                number("radius", 5),
                                IntStream.range(0, senders)
                                        .mapToObj(i -> flow(i + 1, 0, 100 + i))
                                        .toList());
            case "range", "chain" ->
                "topology: {type: line, nodes: %d, spacing: %dm}\nrouting: {type: static, routes: [%s, %s]}\ntraffic: %s"
                        .formatted(
                                hops + 1,
                                number("distance", number("spacing", 20)),
                                IntStream.rangeClosed(0, hops).boxed().toList(),
                                IntStream.rangeClosed(0, hops)
                                        .mapToObj(i -> hops - i)
                                        .toList(),
                                flow(0, hops, 100));
            case "energy" ->
                table(folder, List.of("sender,0,0", "receiver,10,0", "bystander,5,5", "distant,500,0"))
                        + """
                    energy: {type: radio, transmit: 1.14W, receive: 0.939W, idle: 0.819W}
                    routing: static
                    traffic: {type: cbr, from: sender, to: receiver, rate: %dkbps, size: 1472B, start: 0.1s, stop: 9s}
                    """.formatted(number("load", 1000));
            default -> mesh(folder);
        };
    }

    private String flow(int from, int to, int startMs) {
        String kind = isTcp()
                ? "tcp, congestion: %s, size: %dB".formatted(keys.get("transport"), number("payload", 1448))
                : "saturated, backlog: 200, size: %dB".formatted(number("payload", 1472));
        return "{type: %s, from: %d, to: %d, start: %dms}".formatted(kind, from, to, startMs);
    }

    private static String mesh(Path folder) {
        List<double[]> nodes = rows("mesh100-nodes.csv");
        List<String> flows = new ArrayList<>();
        List<List<Integer>> routes = new ArrayList<>();
        for (double[] flow : rows("mesh100-flows.csv")) {
            flows.add("{type: cbr, from: %d, to: %d, start: %dus, stop: 5s, rate: 20pps, size: 1000B}"
                    .formatted((int) flow[0], (int) flow[1], Math.round(flow[2] * 1e4)));
            routes.add(fewestHops(nodes, (int) flow[0], (int) flow[1]));
        }
        return table(
                        folder,
                        nodes.stream()
                                .map(node -> (int) node[0] + "," + MESH_SCALE * node[1] + "," + MESH_SCALE * node[2])
                                .toList())
                + "routing: {type: static, routes: " + routes + "}\ntraffic: " + flows;
    }

    /** Of equal next hops, the one with the lowest id. */
    private static List<Integer> fewestHops(List<double[]> nodes, int from, int to) {
        Map<Integer, Integer> hops = new HashMap<>(Map.of(to, 0));
        List<Integer> reached = new ArrayList<>(List.of(to));
        for (int i = 0; i < reached.size(); i++) {
            int node = reached.get(i);
            neighbours(nodes, node)
                    .filter(other -> hops.putIfAbsent(other, hops.get(node) + 1) == null)
                    .forEach(reached::add);
        }
        return IntStream.iterate(
                        from,
                        node -> neighbours(nodes, node)
                                .filter(other -> hops.get(other) < hops.get(node))
                                .findFirst()
                                .orElseThrow())
                .limit(hops.get(from) + 1L)
                .boxed()
                .toList();
    }

    private static IntStream neighbours(List<double[]> nodes, int node) {
        double[] at = nodes.get(node);
        return IntStream.range(0, nodes.size())
                .filter(i ->
                        MESH_SCALE * StrictMath.hypot(nodes.get(i)[1] - at[1], nodes.get(i)[2] - at[2]) < MESH_LINK);
    }

    private static List<double[]> rows(String file) {
        try {
            return Files.readAllLines(Project.shared("reference/" + file)).stream()
                    .skip(1)
                    .map(line -> List.of(line.split(",", -1)).stream()
                            .mapToDouble(Double::parseDouble)
                            .toArray())
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String table(Path folder, List<String> rows) {
        try {
            Path file = folder.resolve("nodes.csv");
            Files.writeString(file, rows.stream().collect(Collectors.joining("\n", "id,x,y\n", "\n")));
            return "topology: {file: '" + file + "'}\n";
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
