package org.hoplab.experiment.store;

import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.RandomAccessFile;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.hoplab.experiment.format.Disk;
import org.hoplab.experiment.format.GrowingFile;
import org.jspecify.annotations.Nullable;

/**
 * The runs of a sweep, a line each in the order in which they ended. A later line for a run replaces an earlier one,
 * and a damaged line counts as a run that is not done. Only the place of each line is kept in memory.
 */
final class Journal implements AutoCloseable {
    static final String FILE = "journal.jsonl";

    private final Path path;
    private final long[] offsets;
    private final int[] lengths;
    private final BitSet succeeded = new BitSet();
    private final BitSet failed = new BitSet();
    private final Set<String> figures = new LinkedHashSet<>();
    private final SortedSet<String> optional = new TreeSet<>();
    private final SortedSet<String> causes = new TreeSet<>();
    private long wholeLinesEnd;
    private @Nullable RandomAccessFile reader;
    private @Nullable GrowingFile writer;

    Journal(Path folder, int runs) {
        path = ResultFolder.records(folder).resolve(FILE);
        offsets = new long[runs];
        lengths = new int[runs];
        if (Files.exists(path)) {
            scan();
        }
    }

    private void scan() {
        try (InputStream in = new BufferedInputStream(Files.newInputStream(path))) {
            ByteArrayOutputStream line = new ByteArrayOutputStream();
            for (int next = in.read(); next >= 0; next = in.read()) {
                line.write(next);
                if (next == '\n') {
                    RunRecord.parse(line.toString(StandardCharsets.UTF_8), offsets.length)
                            .ifPresent(record -> note(record, line.size()));
                    wholeLinesEnd += line.size();
                    line.reset();
                }
            }
        } catch (IOException e) {
            throw cannotRead(e);
        }
    }

    private void note(RunRecord record, int length) {
        offsets[record.run()] = wholeLinesEnd;
        lengths[record.run()] = length;
        succeeded.set(record.run(), !record.hasFailed());
        failed.set(record.run(), record.hasFailed());
        record.figures().keySet().forEach(name -> (RunRecord.isOptional(name) ? optional : figures).add(name));
        causes.addAll(record.losses().keySet());
    }

    /** Only for the holder of the folder's lock. */
    void append(RunRecord record) {
        if (writer == null) {
            writer = new GrowingFile(path, wholeLinesEnd);
        }
        int length = writer.append(record.json());
        note(record, length);
        wholeLinesEnd += length;
    }

    Optional<RunRecord> read(int run) {
        if (lengths[run] == 0) {
            return Optional.empty();
        }
        try {
            if (reader == null) {
                reader = new RandomAccessFile(path.toFile(), "r");
            }
            byte[] line = new byte[lengths[run]];
            reader.seek(offsets[run]);
            reader.readFully(line);
            return RunRecord.parse(new String(line, StandardCharsets.UTF_8), offsets.length);
        } catch (IOException e) {
            throw cannotRead(e);
        }
    }

    boolean hasSucceeded(int run) {
        return succeeded.get(run);
    }

    int successes() {
        return succeeded.cardinality();
    }

    IntStream failures() {
        return failed.stream();
    }

    /** Those that any run has, in an order that does not depend on which ended first. */
    List<String> figureNames() {
        List<String> names = new ArrayList<>(figures);
        names.addAll(
                names.indexOf(RunRecord.DROPPED) + 1,
                causes.stream().map(RunRecord.LOSS::concat).toList());
        names.addAll(optional);
        return names;
    }

    private UncheckedIOException cannotRead(IOException e) {
        return new UncheckedIOException("cannot read " + path + ": " + Disk.cause(e), e);
    }

    @Override
    public void close() {
        try {
            if (reader != null) {
                reader.close();
            }
        } catch (IOException e) {
            throw cannotRead(e);
        } finally {
            if (writer != null) {
                writer.close();
            }
        }
    }
}
