package org.hoplab.experiment.trace;

import java.io.IOException;
import java.nio.file.Path;
import org.hoplab.api.InputException;
import org.hoplab.experiment.format.Disk;
import org.hoplab.experiment.format.Draft;
import org.jspecify.annotations.Nullable;

/** A file that is written during a run. It never throws there, where a plugin would be blamed: see {@link #check}. */
abstract sealed class TraceFile implements Trace permits PacketTrace, Capture {
    private final Path path;
    private final Draft draft;
    private @Nullable IOException trouble;

    TraceFile(Path path) {
        this.path = path;
        try {
            draft = new Draft(path);
        } catch (IOException e) {
            throw new InputException("cannot write " + path + ": " + Disk.cause(e));
        }
    }

    final void write(byte[] bytes) {
        try {
            if (trouble == null) {
                draft.stream().write(bytes);
            }
        } catch (IOException e) {
            trouble = e;
        }
    }

    @Override
    public void check() {
        if (trouble != null) {
            throw Disk.cannotWrite(path, trouble);
        }
    }

    @Override
    public void publish() {
        check();
        try {
            draft.publish();
        } catch (IOException e) {
            throw Disk.cannotWrite(path, e);
        }
    }

    @Override
    public final void close() {
        try {
            draft.close();
        } catch (IOException e) {
            throw Disk.cannotWrite(path, e);
        }
    }
}
