package org.hoplab.experiment.format;

import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.UUID;

/** A file that is written beside its place, and takes that place only when it is published. */
public final class Draft implements Closeable {
    private final Path target;
    private final Path written;
    private final FileChannel channel;
    private final OutputStream stream;

    public Draft(Path file) throws IOException {
        // A pipe or a device is written to, not replaced, and so is the file behind /dev/stdout.
        boolean special = Files.exists(file)
                && (!Files.isRegularFile(file)
                        || file.startsWith("/dev/fd")
                        || Path.of("/dev").equals(file.getParent()));
        target = !special && Files.exists(file) ? file.toRealPath() : file;
        written = special ? target : target.resolveSibling(".hoplab-" + UUID.randomUUID() + ".part");
        channel = FileChannel.open(written, StandardOpenOption.CREATE, StandardOpenOption.APPEND);
        if (!special) {
            written.toFile().deleteOnExit();
        }
        stream = new BufferedOutputStream(Channels.newOutputStream(channel), 1 << 16);
    }

    public OutputStream stream() {
        return stream;
    }

    public void publish() throws IOException {
        stream.flush();
        if (!written.equals(target)) {
            channel.force(false);
            channel.close();
            Files.move(written, target, StandardCopyOption.ATOMIC_MOVE);
        }
    }

    @Override
    public void close() throws IOException {
        try (channel) {
            if (!written.equals(target)) {
                Files.deleteIfExists(written);
            }
        }
    }
}
