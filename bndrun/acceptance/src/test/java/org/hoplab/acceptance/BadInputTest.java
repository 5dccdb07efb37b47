package org.hoplab.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.hoplab.api.InputException;
import org.hoplab.testkit.Lab;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BadInputTest {
    private static final Lab LAB = Lab.fromClassPath();
    private static final String SCENARIO = """
            duration: 10s
            topology: {file: links.csv}
            channel: links
            mac: {type: slotted, slot: 1ms}
            routing:
              type: dorcd
              diversity: 2
            traffic:
              - {type: cbr, from: s, to: d, rate: 10pps}
            events:
              - {at: 5s, swap: {routing: exor}}
            """;

    @TempDir
    Path folder;

    private String errorOf(String scenario, String links, String... assignments) throws IOException {
        Files.writeString(folder.resolve("links.csv"), links);
        Path file = Files.writeString(folder.resolve("test.yaml"), scenario);
        try {
            return "accepted with " + LAB.read(file, assignments).flows().size() + " flows";
        } catch (InputException e) {
            return e.getMessage().replace(folder + "/", "");
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            duration   | duraton      | test.yaml:1: unknown key 'duraton'; did you mean 'duration'?
            diversity  | diversty     | test.yaml:7: routing: unknown key 'diversty'; did you mean 'diversity'?
            {file      | {flie        | test.yaml:2: topology: unknown key 'flie'; did you mean 'file'?
            dorcd      | drocd        | test.yaml:6: unknown routing 'drocd'; did you mean 'dorcd'?
            exor       | exxor        | test.yaml:11: unknown routing 'exxor'; did you mean 'exor'?
            1ms        | 1            | test.yaml:4: mac.slot: '1' is missing its unit
            10pps      | 10s          | test.yaml:9: traffic.0.rate: unknown unit 's'
            10pps      | -1pps        | test.yaml:9: traffic.0.rate: -1pps is out of range
            10s        | 1e30s        | test.yaml:1: duration: 1e30s is longer than the limit
            links.csv  | lost.csv     | test.yaml:2: topology.file: no such file: lost.csv
            to: d      | to: D        | test.yaml:9: traffic.0.to: unknown node 'D'; did you mean 'd'?
            to: d      | to: s        | test.yaml:9: traffic.0.from: node 's' is also the destination
            ": 2"      | ": 2.5"      | test.yaml:7: routing.diversity: expected a whole number
            ": 2"      | ":"          | test.yaml:7: routing.diversity: expected a value
            ", to: d"  | ""           | test.yaml:9: traffic.0: the key 'to' is missing
            channel    | duration     | test.yaml:3: the key 'duration' is given twice
            1ms}       | 1ms          | test.yaml:5: not valid YAML
            swap       | swop         | test.yaml:11: events.0: unknown key 'swop'; did you mean 'swap'?
            """)
    void aMistakeInAScenarioIsNamedWithItsLine(String right, String wrong, String message) throws IOException {
        assertThat(errorOf(SCENARIO.replace(right, wrong), "source,target\ns,d\n"))
                .startsWith(message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            source,target,p~s,a,1~a,d,1.3   | links.csv:3: p: 1.3 is out of range: it must be from 0 to 1
            source,target,p~~s,d,NaN        | links.csv:3: p: expected a probability, found 'NaN'
            source,target,p~s,d,0,9         | links.csv:2: 4 cells, but the header has 3
            source,target,p~s,d,1~s,d,0.5   | links.csv:3: the link from 's' to 'd' has other values at line 2
            source,target~s                 | links.csv:2: target is missing
            id,x,y~s,0,0~Total,0,0          | links.csv:3: this looks like a spreadsheet
            s,d                             | links.csv:1: not a known format
            id,x,y~s,0,0~s,1,1              | links.csv:3: node 's' is already at line 2
            source,target,p~s,a,1~a,d       | links.csv:3: the last row is short
            id;x;y~s;1.500;0                | links.csv:2: x: the mark in '1.500' could be for decimals or for thousands
            id,x,y~s,1e300,0                | links.csv:2: x: 1e300 is out of range
            id,lat,lon~s,91,0               | links.csv:2: lat: 91 is out of range
            source,target,bandwidth~s,d,-1  | links.csv:2: bandwidth: -1 is out of range
            ~ ~                             | links.csv:1: the file is empty
            x y~1 2~2 3                     | links.csv:1: not a known format
            0.0 10 20~0.0 30 40             | links.csv:1: not a known format
            "#g.py~# GMT Mon~# ~0 1 2~1 0 2" | links.csv:1: this is a NetworkX adjacency list
            graph [~  node [~    id 0~  ]~] | links.csv:1: this is GML
            *vertices 2~1 s~2 d~*edges~1 2  | links.csv:1: this is a Pajek file
            s d {}~d a {'p': 0.             | links.csv:2: expected attributes
            s d 1~New York d                | links.csv:2: expected a weight
            s d {'p': nan}                  | links.csv:1: p: expected a probability
            <graphml>~<graph>~<node id='s   | links.csv:3: not well-formed XML; is the file cut off?
            <graphml>~<graph><edge/>        | links.csv:2: this edge has no source
            ~<!DOCTYPE g [<!ENTITY x SYSTEM 'test.yaml'>]><graphml>&x;</graphml> | links.csv:2: a DOCTYPE is not allowed
            {}~datetime,src,dst,pdr~t,1,2,7 | links.csv:3: pdr: 7 is out of range
            {~'nodes': [~                   | links.csv:2: not valid JSON
            """)
    void aMistakeInANetworkIsNamedWithItsLine(String lines, String message) throws IOException {
        assertThat(errorOf(SCENARIO, lines.replace('~', '\n'))).startsWith(message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            traffic.3.rate=1pps | --set traffic.3.rate=1pps: traffic is a list of 1
            channel.p=1.3       | --set channel.p=1.3: channel.p: 1.3 is out of range
            routing.cycle=1ms   | --set routing.cycle=1ms: routing.cycle: must not be shorter than advertise-interval
            warmup=10s          | --set warmup=10s: warmup: 10s leaves nothing to measure
            version=2           | --set version=2: version '2' is newer than this Hoplab
            estimator=[]        | --set estimator=[]: routing dorcd needs an estimator of delivery
            routing             | --set routing: expected KEY=VALUE
            """)
    void aMistakeInAnAssignmentIsNamedWithIt(String assignment, String message) throws IOException {
        assertThat(errorOf(SCENARIO, "source,target\ns,d\n", assignment)).startsWith(message);
    }

    @Test
    void anOpenQuoteInAnUnusedColumnDoesNotSwallowTheRowsAfterIt() throws IOException {
        assertThat(errorOf(SCENARIO, "source,target,note\ns,d,\"roof\nd,a,mast\n"))
                .startsWith("links.csv:2: a quote is not closed");
    }

    @Test
    void aBlockInheritsTheKeysThatItMerges() throws IOException {
        String scenario = SCENARIO.replace(
                "- {type: cbr, from: s, to: d, rate: 10pps}",
                "- &flow {type: cbr, from: s, to: d, rate: 10pps}\n  - {<<: *flow, from: a}");

        assertThat(errorOf(scenario, "source,target\ns,d\na,d\n")).isEqualTo("accepted with 2 flows");
        assertThat(errorOf(scenario, "source,target\ns,d\n")).contains("traffic.1.from: unknown node 'a'");
    }
}
