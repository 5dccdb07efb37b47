package org.hoplab.acceptance;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hoplab.api.link.Links;

/** A seeded, connected network with a different quality in each direction. Node 0 is the destination. */
public final class RandomNetwork {
    public final int size;
    public final double[][] delivery;

    public RandomNetwork(long seed, int size, double density) {
        this.size = size;
        delivery = new double[size][size];
        Random random = new Random(seed);
        for (int node = 1; node < size; node++) {
            int parent = random.nextInt(node);
            for (int other = 0; other < node; other++) {
                if (other == parent || random.nextDouble() < density) {
                    delivery[node][other] = (10 + random.nextInt(91)) / 100.0;
                    delivery[other][node] = (10 + random.nextInt(91)) / 100.0;
                }
            }
        }
    }

    /** Writes the link table, and returns the assignment that makes it a scenario's topology. */
    public String topologyIn(Path folder) throws IOException {
        StringJoiner rows = new StringJoiner(" ");
        for (int from = 0; from < size; from++) {
            for (int to = 0; to < size; to++) {
                if (delivery[from][to] > 0) {
                    rows.add(from + "," + to + "," + delivery[from][to]);
                }
            }
        }
        return InlineTable.topology(folder, "source,target,p", rows.toString());
    }

    public List<Links> links() {
        return Arrays.stream(delivery)
                .map(row -> Links.of(IntStream.range(0, size)
                        .filter(to -> row[to] > 0)
                        .boxed()
                        .collect(Collectors.toMap(to -> to, to -> row[to]))))
                .toList();
    }
}
