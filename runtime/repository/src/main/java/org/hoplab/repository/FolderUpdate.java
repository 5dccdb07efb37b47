package org.hoplab.repository;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.hoplab.api.InputException;

/** Jars that come to a plugins folder and go from it, all together. Closing it undoes whatever was not committed. */
final class FolderUpdate implements AutoCloseable {
    private record Move(Path from, Path to) {}

    private final Path folder;
    private final boolean folderIsNew;

    /** Inside the folder, so that each move is a rename. Hoplab loads nothing whose name starts with a dot. */
    private final Path staging;

    private final Map<Path, Artifact> present = new LinkedHashMap<>();
    private final List<Path> going = new ArrayList<>();
    private final List<Path> coming = new ArrayList<>();
    private final Deque<Move> uncommitted = new ArrayDeque<>();

    FolderUpdate(Path folder) throws IOException {
        this.folder = folder;
        folderIsNew = !Files.exists(folder);
        Files.createDirectories(folder);
        Artifact.jarsIn(folder).forEach(this::note);
        staging = Files.createTempDirectory(folder, ".install");
    }

    private void note(Path jar) {
        try {
            Artifact.of(jar).ifPresent(artifact -> present.put(jar, artifact));
        } catch (InputException corrupt) {
            // It is no version of anything, and every command warns of it.
        }
    }

    boolean has(Artifact artifact) {
        return present.values().stream().anyMatch(other -> other.hash().equals(artifact.hash()));
    }

    void removeOtherVersionsOf(Artifact artifact) {
        present.forEach((jar, other) -> {
            if (other.symbolicName().equals(artifact.symbolicName())
                    && !other.hash().equals(artifact.hash())) {
                if (other.version().compareTo(artifact.version()) > 0) {
                    throw new InputException(jar + " is newer than the repository's " + artifact
                            + "; remove it first if you want the older one");
                }
                going.add(jar);
            }
        });
    }

    /** The file to write a jar to. It keeps its name if that is plain and free. */
    Path add(Artifact artifact) {
        String byIdentity = artifact.symbolicName() + "-" + artifact.version();
        Path target = Stream.of(
                        artifact.url().substring(artifact.url().lastIndexOf('/') + 1),
                        byIdentity + ".jar",
                        "bundle-" + artifact.hash().replaceAll("\\W", "") + ".jar")
                .filter(name -> name.matches("\\w[\\w.+-]{0,200}\\.jar"))
                .map(folder::resolve)
                .filter(file -> !coming.contains(file)
                        && (going.contains(file) || !Files.exists(file, LinkOption.NOFOLLOW_LINKS)))
                .findFirst()
                .orElseThrow(() -> new InputException(folder + " has other files under the names of " + artifact));
        coming.add(target);
        return staged("new-", target);
    }

    List<Path> commit(Consumer<List<Path>> check) throws IOException {
        for (Path jar : going) {
            move(jar, staged("old-", jar));
        }
        for (Path jar : coming) {
            move(staged("new-", jar), jar);
        }
        check.accept(List.copyOf(coming));
        uncommitted.clear();
        return List.copyOf(coming);
    }

    private Path staged(String prefix, Path jar) {
        return staging.resolve(prefix + jar.getFileName());
    }

    private void move(Path from, Path to) throws IOException {
        Files.move(from, to);
        uncommitted.push(new Move(from, to));
    }

    @Override
    public void close() throws IOException {
        for (Move move : uncommitted) {
            Files.move(move.to(), move.from());
        }
        for (Path leftOver : entriesOf(staging)) {
            Files.delete(leftOver);
        }
        Files.delete(staging);
        if (folderIsNew && entriesOf(folder).isEmpty()) {
            Files.delete(folder);
        }
    }

    private static List<Path> entriesOf(Path folder) throws IOException {
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.toList();
        }
    }
}
