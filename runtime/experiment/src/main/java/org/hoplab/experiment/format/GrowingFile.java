package org.hoplab.experiment.format;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;

/** A file that grows by whole pieces: one that cannot be written in full is taken back. */
public final class GrowingFile implements AutoCloseable {
    private static final long SYNC_INTERVAL = TimeUnit.SECONDS.toNanos(1);

    /** A slow disk is synced less often, so that waiting for it takes at most this part of the time. */
    private static final int SYNC_SHARE = 50;

    private final Path path;
    private final RandomAccessFile file;
    private long length;
    private long nextSync = System.nanoTime() + SYNC_INTERVAL;

    /** Opens a file, and cuts off what it has beyond {@code length} bytes. */
    public GrowingFile(Path path, long length) {
        this.path = path;
        try {
            file = new RandomAccessFile(path.toFile(), "rw");
            this.length = Math.min(length, file.length());
            file.setLength(this.length);
            file.seek(this.length);
        } catch (IOException e) {
            throw Disk.cannotWrite(path, e);
        }
    }

    /** Returns the length of the text in bytes. A killed process loses none of it, and a power cut only the latest. */
    public int append(String text) {
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        try {
            file.write(bytes);
            long now = System.nanoTime();
            if (now - nextSync >= 0) {
                file.getFD().sync();
                nextSync = now + Math.max(SYNC_INTERVAL, SYNC_SHARE * (System.nanoTime() - now));
            }
        } catch (IOException e) {
            try {
                file.setLength(length);
            } catch (IOException alsoFailed) {
                e.addSuppressed(alsoFailed);
            }
            throw Disk.cannotWrite(path, e);
        }
        length += bytes.length;
        return bytes.length;
    }

    @Override
    public void close() {
        try (file) {
            file.getFD().sync();
        } catch (IOException e) {
            throw Disk.cannotWrite(path, e);
        }
    }
}
