package org.hoplab.experiment.store;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import org.hoplab.experiment.format.Disk;
import org.hoplab.experiment.format.GrowingFile;
import org.jspecify.annotations.Nullable;

/**
 * The runs of a sweep, a line each in the order in which they ended. A later line for a run replaces an earlier one,
 * and a damaged line counts as a run that is not done. Only the place of each line is kept in memory.
 */
final class Journal implements Runs {
    static final String FILE = "journal.jsonl";

    private final Path path;
    private final RunLines lines;
    private final long[] offsets;
    private final int[] lengths;
    private final BitSet succeeded = new BitSet();
    private final BitSet failed = new BitSet();
    private final Set<String> figures = new HashSet<>();
    private long wholeLinesEnd;
    private @Nullable RandomAccessFile reader;
    private @Nullable GrowingFile writer;

    Journal(Path folder, Provenance provenance) {
        path = ResultFolder.records(folder).resolve(FILE);
        lines = new RunLines(provenance);
        offsets = new long[provenance.grid().runs()];
        lengths = new int[offsets.length];
        if (Files.exists(path)) {
            scan();
        }
    }

    RunLines lines() {
        return lines;
    }

    /** The file stays open, so that the places stay right if an update replaces it meanwhile. */
    private void scan() {
        try {
            RandomAccessFile file = file();
            byte[] block = new byte[1 << 16];
            ByteArrayOutputStream line = new ByteArrayOutputStream();
            for (int size = file.read(block); size > 0; size = file.read(block)) {
                int start = 0;
                for (int at = 0; at < size; at++) {
                    if (block[at] == '\n') {
                        line.write(block, start, at + 1 - start);
                        lines.read(line.toString(StandardCharsets.UTF_8)).ifPresent(run -> note(run, line.size()));
                        wholeLinesEnd += line.size();
                        line.reset();
                        start = at + 1;
                    }
                }
                line.write(block, start, size - start);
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
        figures.addAll(record.figures().keySet());
        record.losses().keySet().forEach(cause -> figures.add(RunRecord.LOSS + cause));
    }

    /** Only for the holder of the folder's lock. */
    void append(RunRecord record) {
        if (writer == null) {
            writer = new GrowingFile(path, wholeLinesEnd);
        }
        int length = writer.append(lines.write(record));
        note(record, length);
        wholeLinesEnd += length;
    }

    /** Drops the lines of runs that have been replaced. Nothing may be appended afterwards. */
    void compact() {
        Disk.replace(path, out -> {
            for (int run = 0; run < lengths.length; run++) {
                out.write(line(run));
            }
            close();
        });
    }

    @Override
    public Optional<RunRecord> read(int run) {
        return lengths[run] == 0 ? Optional.empty() : lines.read(line(run));
    }

    private String line(int run) {
        try {
            byte[] line = new byte[lengths[run]];
            file().seek(offsets[run]);
            file().readFully(line);
            return new String(line, StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw cannotRead(e);
        }
    }

    private RandomAccessFile file() throws IOException {
        if (reader == null) {
            reader = new RandomAccessFile(path.toFile(), "r");
        }
        return reader;
    }

    @Override
    public boolean hasSucceeded(int run) {
        return succeeded.get(run);
    }

    @Override
    public boolean hasFailed(int run) {
        return failed.get(run);
    }

    int successes() {
        return succeeded.cardinality();
    }

    @Override
    public Set<String> figures() {
        return figures;
    }

    private UncheckedIOException cannotRead(IOException e) {
        return new UncheckedIOException("cannot read " + path + ": " + Disk.cause(e), e);
    }

    @Override
    public void close() {
        GrowingFile open = writer;
        writer = null;
        try (open) {
            if (reader != null) {
                reader.close();
            }
        } catch (IOException e) {
            throw cannotRead(e);
        }
    }
}
