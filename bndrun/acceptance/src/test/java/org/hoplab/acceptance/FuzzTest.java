package org.hoplab.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.hoplab.api.InputException;
import org.hoplab.scenario.text.Source;
import org.hoplab.testkit.Lab;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Whatever is done to a file, each parser gives a result or an error with the file and the line. */
class FuzzTest {
    /** A longer search takes {@code -Dfuzz.trials=20000}. */
    private static final int TRIALS = Integer.getInteger("fuzz.trials", 300);

    private static final List<String> NOISE = Stream.concat(
                    "{}[]():,;-#&*!|<>/='\"%@$ \n\t0e.\\\u0001ü".chars().mapToObj(Character::toString),
                    Stream.of(
                            "NaN",
                            "-1",
                            "1e999",
                            "1e-999",
                            "99999999999999999999",
                            "null",
                            "[]",
                            "{}",
                            "\r",
                            "\"\"",
                            "0,5",
                            "\uD83D\uDE00"))
            .toList();

    private static final String SCENARIO = """
            duration: 10s
            topology: {type: grid, rows: 2, columns: 3, spacing: 0.2km}
            channel: {type: two-ray, power: 15dBm}
            mac: &mac {type: slotted, slot: 1ms}
            routing:
              type: dorcd
              diversity: 2
            traffic:
              - {type: cbr, from: [1, "2"], to: 0, rate: 10pps, size: 512B}
            events:
              - {at: 5s, swap: {routing: exor, mac: {<<: *mac}}}
            """;

    private final Lab lab = Lab.fromClassPath();
    private final Inspector inspector = new Inspector();

    @FunctionalInterface
    private interface Reader {
        Object read(byte[] content) throws IOException;
    }

    static Stream<String> files() {
        return Stream.of(
                "Survey\nsource,target,p (%),bandwidth,note\ns,a,50,1500,x\n\"a\",d,90,\"1,5\",\"two\nlines\"\n",
                "id;x;y\n1;1.113,5;200 m\n2;0,25;-3\n",
                "name\tlat\tlon\na\t51.3\t12.3\nb\t51.31\t12.31\n",
                "source,target,loss\n0,1,80.5\n1,2,92 dB\n",
                "from,to,start,stop,rate,size,class,bandwidth\n0,1,2.5,10,12,512,1,250\n3,2,,,8kbps,,,\n",
                """
                {"nodes": [{"node_id": "a", "location": {"latitude": 51.3, "longitude": 12.3}}, {"node_id": "b"}],
                 "links": [{"type": "wifi", "source": "a", "target": "b", "source_tq": 0.9, "target_tq": 1}]}
                """,
                """
                {"links": [{"source": 1, "target": "2", "type": "wifi", "bandwidth_mbit": "5"}],
                 "nodes": [{"id": 1, "x": 48.5, "y": 9.1}, {"id": 2.0, "x": 48.6, "y": 9.2}]}
                """,
                """
                {"collection": [{"type": "NetworkGraph", "metric": "ETX", "nodes": [{"id": "a", "local_addresses": ["c"]},
                 {"id": "b"}], "links": [{"source": "c", "target": "b", "cost": 1.5, "properties": {"type": "wireless"}}]}]}
                """,
                """
                {"directed": true, "nodes": [{"id": [0, 1], "pos": [1, 2]}, {"id": 2, "pos": [3, 4]}],
                 "edges": [{"source": [0, 1], "target": 2, "p": 0.5}]}
                """,
                "{\"node_count\": 2}\ndatetime,src,dst,channel,mean_rssi,pdr,tx_count\nt,0,1,11,-69.9,0.5,100\nt,1,0,,,1.0,\n",
                """
                <?xml version='1.0' encoding='utf-8'?>
                <graphml xmlns="urn:g"><key id="d" for="edge" attr.name="p"><default>1</default></key><!-- a -->
                <graph edgedefault="directed"><node id="a&amp;"><data key="x">1</data><data key="y"><![CDATA[2]]></data></node>
                <edge source="a&amp;" target="b"><data key="d">0.5</data></edge></graph></graphml>
                """,
                "(0, 1) b {'p': 0.5, 'label': \"it's\", 'via': [1, 2]}\nb c {}\n",
                "# weights\n1 2 0.5\n2 3 1.5\n",
                "3 2\n0 410 95\n1 620 300\n2 870 115\n0 1 293\n1 2 311\n",
                "source,target,source_tq,target_tq,status,medium\na,b,255,12,up,cable\nb,c,3,0,down,\n",
                "Table: Topology\nDest. IP\tLast hop IP\tLQ\tNLQ\tCost\nb\ta\t0.5\t0.8\t2.5\n\nTable: MID\nIP\tAlias\nb\tc;d\n",
                "{\"primary\": \"a\"}\n{\"secondary\": \"c\", \"of\": \"a\"}\n{\"router\": \"c\", \"neighbor\": \"b\", \"label\": \"1.25\"}\n",
                "<graphml><graph><node id='a'><data key='d'><Geometry x='1' y='2'/><NodeLabel>r</NodeLabel></data></node></graph></graphml>",
                "0 20 0 500 0 500\n0 a 10 10\n0 b 200 40\n10 a 60 10\n",
                "0 0.0 1 0\n1 0.0 2 0\n0 2.5 9 9\n",
                """
                $node_(0) set X_ 1.5
                $node_(0) set Y_ 2 # start
                $god_ set-dist 0 1 2
                $ns_ at 1.0 "$node_(0) setdest 10 20 3.5"
                $ns_ at 2.0 "$node_(0) set X_ 7"
                """,
                "0.0 1.5 2.5 10.0 3 4 20 3 4\n0.0 7 8\n",
                """
                set udp_(0) [new Agent/UDP]
                $ns_ attach-agent $node_(1) $udp_(0)
                set null_(0) [new Agent/Null]
                $ns_ attach-agent $node_(2) $null_(0)
                set cbr_(0) [new Application/Traffic/CBR]
                $cbr_(0) set packetSize_ 512
                $cbr_(0) set interval_ 4.0
                $cbr_(0) set maxpkts_ 10000
                $cbr_(0) attach-agent $udp_(0)
                $ns_ connect $udp_(0) $null_(0)
                $ns_ at 176.7 "$cbr_(0) start"
                """);
    }

    @ParameterizedTest
    @MethodSource("files")
    void aDamagedFile(String sample) throws IOException {
        fuzz(
                sample.getBytes(StandardCharsets.UTF_8),
                random -> damaged(sample, random),
                TRIALS,
                content -> inspector.inspect(new Bytes(content)),
                "input:[1-9]\\d*: .+");
    }

    @Test
    void aDamagedScenario() throws IOException {
        fuzz(
                SCENARIO.getBytes(StandardCharsets.UTF_8),
                random -> damaged(SCENARIO, random),
                4 * TRIALS,
                content -> lab.read(new String(content, StandardCharsets.UTF_8)),
                "scenario:[1-9]\\d*: .+");
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-32LE", "windows-1252", "gzip"})
    void damagedBytes(String encoding) throws IOException {
        String table = (encoding.equals("UTF-32LE") ? "\uFEFF" : "") + "source,target\nSüd,Nord\n";
        ByteArrayOutputStream zipped = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(zipped)) {
            out.write(table.getBytes(StandardCharsets.UTF_8));
        }
        byte[] sample = encoding.equals("gzip") ? zipped.toByteArray() : table.getBytes(encoding);
        fuzz(
                sample,
                random -> {
                    byte[] bytes = Arrays.copyOf(
                            sample, sample.length - (random.nextBoolean() ? 0 : random.nextInt(sample.length)));
                    bytes[random.nextInt(bytes.length)] = (byte) random.nextInt(256);
                    return bytes;
                },
                TRIALS,
                content -> inspector.inspect(new Bytes(content)),
                "(cannot read )?input[: ].+");
    }

    private static void fuzz(byte[] sample, Function<Random, byte[]> damage, int trials, Reader reader, String error)
            throws IOException {
        assertThat(reader.read(sample)).isNotNull();
        Random random = new Random(1);
        int refused = 0;
        for (int trial = 0; trial < trials; trial++) {
            byte[] content = damage.apply(random);
            String shown = new String(content, StandardCharsets.UTF_8);
            try {
                assertThat(reader.read(content)).isNotNull();
            } catch (InputException e) {
                assertThat(e.getMessage()).as(shown).matches("(?s)" + error).doesNotContain("Exception", "java.");
                refused++;
            } catch (RuntimeException e) {
                throw new AssertionError(shown, e);
            }
        }
        assertThat(refused).as("both outcomes occur").isStrictlyBetween(0, trials);
    }

    /** Up to three edits: noise over a few characters, a piece removed or repeated, or the end cut off. */
    private static byte[] damaged(String text, Random random) {
        StringBuilder damaged = new StringBuilder(text);
        for (int edits = 1 + random.nextInt(3); edits > 0 && !damaged.isEmpty(); edits--) {
            int at = random.nextInt(damaged.length());
            int end = Math.min(damaged.length(), at + random.nextInt(40));
            switch (random.nextInt(8)) {
                case 0 -> damaged.setLength(at);
                case 1 -> damaged.delete(at, end);
                case 2 -> damaged.insert(random.nextInt(damaged.length()), damaged.substring(at, end));
                default -> damaged.replace(at, at + random.nextInt(3), NOISE.get(random.nextInt(NOISE.size())));
            }
        }
        return damaged.toString().getBytes(StandardCharsets.UTF_8);
    }

    private static final class Bytes implements Source {
        private final byte[] content;

        Bytes(byte[] content) {
            this.content = content;
        }

        @Override
        public String name() {
            return "input";
        }

        @Override
        public InputStream open() {
            return new ByteArrayInputStream(content);
        }

        @Override
        public Source resolve(String path) {
            return Source.file(path);
        }
    }
}
