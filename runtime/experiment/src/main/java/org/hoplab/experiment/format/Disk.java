package org.hoplab.experiment.format;

import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.Stream;
import org.hoplab.api.InputException;

/** File operations whose failures name the file and the cause. */
public final class Disk {
    @FunctionalInterface
    public interface Content {
        void writeTo(Writer out) throws IOException;
    }

    private Disk() {}

    public static String read(Path file) {
        try {
            return new String(Files.readAllBytes(file), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new InputException("cannot read " + file + ": " + cause(e));
        }
    }

    public static void replace(Path file, String text) {
        replace(file, out -> out.write(text));
    }

    public static void replace(Path file, byte[] bytes) {
        try (Draft draft = new Draft(file)) {
            draft.stream().write(bytes);
            draft.publish();
        } catch (IOException e) {
            throw cannotWrite(file, e);
        }
    }

    /** Whatever happens, the file is afterwards as it was, or has all of the new content. */
    public static void replace(Path file, Content content) {
        try (Draft draft = new Draft(file)) {
            Writer out = new OutputStreamWriter(draft.stream(), StandardCharsets.UTF_8);
            content.writeTo(out);
            out.flush();
            draft.publish();
        } catch (IOException e) {
            throw cannotWrite(file, e);
        }
    }

    public static Path makeFolder(Path folder) {
        try {
            Files.createDirectories(folder);
            return folder;
        } catch (IOException e) {
            throw cannotWrite(folder, e);
        }
    }

    public static Path temporaryFolder(String prefix) {
        try {
            return Files.createTempDirectory(prefix);
        } catch (IOException e) {
            throw cannotWrite(Path.of(System.getProperty("java.io.tmpdir")), e);
        }
    }

    /** Removes a file, or a folder with all that is in it, if it is there. */
    public static void delete(Path path) {
        if (Files.exists(path)) {
            try (Stream<Path> files = Files.walk(path)) {
                for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                    Files.deleteIfExists(file);
                }
            } catch (IOException e) {
                throw new UncheckedIOException("cannot remove " + path + ": " + cause(e), e);
            }
        }
    }

    public static UncheckedIOException cannotWrite(Path file, IOException e) {
        return new UncheckedIOException("cannot write " + file + ": " + cause(e), e);
    }

    /** Java leaves the cause out of the messages of the commonest errors. */
    public static String cause(IOException e) {
        if (e instanceof NoSuchFileException) {
            return "no such file or folder";
        }
        if (e instanceof AccessDeniedException) {
            return "permission denied";
        }
        if (e instanceof FileAlreadyExistsException) {
            return "a file is in the way";
        }
        return String.valueOf(e instanceof FileSystemException named ? named.getReason() : e.getMessage());
    }
}
