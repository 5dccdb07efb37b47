package org.hoplab.repository;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.hoplab.api.InputException;
import org.osgi.resource.Resource;
import org.osgi.service.resolver.Resolver;

/** A folder or a web server with an index and the jars that it describes. */
public final class Repository {
    private final Address address;
    private final Index index;
    private final Consumer<String> warnings;

    /** Reads the index at a path or a URL. */
    public Repository(String location, Consumer<String> warnings) {
        this.warnings = warnings;
        address = Address.of(location);
        index = Index.read(address, warnings);
    }

    /** Its plugins, as {@code KIND/NAME}, and its libraries. */
    public List<String> names() {
        return index.names();
    }

    /**
     * The newest version of a plugin that can work beside the installed bundles, after those that it needs. The list is
     * empty if the repository has nothing of that name.
     *
     * @throws MissingRequirement what the newest version lacks, if no version can work
     */
    public List<Artifact> resolve(String name, Resolver resolver, Collection<? extends Resource> installed) {
        List<Artifact> versions = index.named(name);
        RuntimeException newestProblem = null;
        for (Artifact version : versions) {
            try {
                List<Artifact> needed = new Resolution(version, installed, index).resolveWith(resolver);
                if (newestProblem != null) {
                    warnings.accept(versions.get(0) + " needs something that is missing, so " + version + " is taken");
                }
                return needed;
            } catch (MissingRequirement | InputException e) {
                newestProblem = Objects.requireNonNullElse(newestProblem, e);
            }
        }
        if (newestProblem != null) {
            throw newestProblem;
        }
        return List.of();
    }

    /**
     * Copies what {@link #resolve} has found into a folder: all of it, or nothing.
     *
     * @param check is given the new files once they are in place; if it throws, the folder is put back as it was
     * @return the new files, which are none if the folder has the plugin already
     */
    public List<Path> copy(List<Artifact> artifacts, Path folder, Consumer<List<Path>> check) throws IOException {
        try (FolderUpdate update = new FolderUpdate(folder)) {
            update.removeOtherVersionsOf(artifacts.get(artifacts.size() - 1));
            for (Artifact artifact : artifacts) {
                if (!update.has(artifact)) {
                    address.fetch(artifact, update.add(artifact));
                }
            }
            return update.commit(check);
        }
    }
}
