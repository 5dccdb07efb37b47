package org.hoplab.shell.live;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.hoplab.api.InputException;
import org.hoplab.experiment.format.Disk;
import org.hoplab.repository.Artifact;
import org.hoplab.repository.MissingRequirement;
import org.hoplab.repository.Repository;
import org.hoplab.scenario.text.Spelling;
import org.hoplab.shell.osgi.RunningProduct;
import org.osgi.framework.BundleContext;
import org.osgi.framework.wiring.BundleRevision;
import org.osgi.service.resolver.Resolver;

/** Brings a plugin from a repository into the plugins folder, and keeps it there only if it loads. */
public record RepositoryInstaller(RunningProduct product, LivePlugins plugins) {
    /** Returns the files that are new. */
    public List<Path> install(String name, String location, Consumer<String> warnings) {
        try {
            Repository repository = new Repository(location, warnings);
            List<Artifact> needed = resolve(name, repository);
            return isStandard(needed.get(needed.size() - 1))
                    ? List.of()
                    : repository.copy(needed, plugins.folder(), this::requireLoaded);
        } catch (InputException e) {
            throw new InputException("install: " + e.getMessage() + "; nothing was installed");
        } catch (IOException e) {
            throw Disk.cannotWrite(plugins.folder(), e);
        } finally {
            plugins.refresh(note -> {}, warning -> {});
        }
    }

    private List<Artifact> resolve(String name, Repository repository) {
        product.standard().startAll();
        BundleContext context = product.context();
        Resolver resolver = context.getService(requireNonNull(context.getServiceReference(Resolver.class)));
        List<BundleRevision> lasting = Stream.of(context.getBundles())
                .filter(bundle -> !plugins.isPassing(bundle))
                .map(bundle -> bundle.adapt(BundleRevision.class))
                .toList();
        try {
            List<Artifact> needed = repository.resolve(name, resolver, lasting);
            if (needed.isEmpty()) {
                throw new InputException(
                        "the repository lacks it: " + Spelling.unknown("plugin", name, shortNames(repository)));
            }
            return needed;
        } catch (MissingRequirement missing) {
            throw new InputException(missing.bundle() + ": "
                    + Requirements.explain(
                            missing.requirement(), product.apiPackages(), "neither Hoplab nor the repository has"));
        }
    }

    private boolean isStandard(Artifact wanted) {
        return Stream.of(product.context().getBundles())
                .anyMatch(bundle -> product.standard().has(bundle)
                        && wanted.symbolicName().equals(bundle.getSymbolicName())
                        && wanted.version().equals(bundle.getVersion()));
    }

    private static List<String> shortNames(Repository repository) {
        return repository.names().stream()
                .map(id -> id.substring(id.indexOf('/') + 1))
                .distinct()
                .toList();
    }

    private void requireLoaded(List<Path> files) {
        plugins.refresh(note -> {}, warning -> {});
        files.stream()
                .flatMap(file -> plugins.problemOf(file).stream())
                .findFirst()
                .ifPresent(problem -> {
                    throw new InputException(problem);
                });
    }
}
