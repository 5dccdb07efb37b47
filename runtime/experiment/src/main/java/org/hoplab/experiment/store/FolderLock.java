package org.hoplab.experiment.store;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Collections;
import java.util.HashSet;
import java.util.Set;
import org.hoplab.api.InputException;
import org.hoplab.experiment.format.Disk;

/** Keeps other writers out of a result folder. The system ends it with the process, so none is ever left behind. */
public final class FolderLock implements AutoCloseable {
    /** Closing any channel to a file would end this process's lock on it, so a second one must not even be opened. */
    private static final Set<Path> HELD = Collections.synchronizedSet(new HashSet<>());

    private final Path file;
    private final FileChannel channel;

    private FolderLock(Path file, FileChannel channel) {
        this.file = file;
        this.channel = channel;
    }

    /** Makes the folder if need be. */
    public static FolderLock take(Path folder) {
        try {
            Path file = Files.createDirectories(folder).toRealPath().resolve(".lock");
            if (!HELD.contains(file)) {
                FileChannel channel = FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
                if (channel.tryLock() != null) {
                    HELD.add(file);
                    return new FolderLock(file, channel);
                }
                channel.close();
            }
        } catch (FileAlreadyExistsException | AccessDeniedException e) {
            throw new InputException("cannot write to the folder " + folder + ": " + Disk.cause(e));
        } catch (IOException e) {
            throw Disk.cannotWrite(folder, e);
        }
        throw new InputException(folder + " is in use by another Hoplab; wait for it to end, or choose another folder");
    }

    @Override
    public void close() {
        try {
            channel.close();
        } catch (IOException e) {
            throw Disk.cannotWrite(file, e);
        } finally {
            HELD.remove(file);
        }
    }
}
