package org.hoplab.repository;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.felix.utils.resource.CapabilitySet;
import org.apache.felix.utils.resource.RequirementImpl;
import org.apache.felix.utils.resource.SimpleFilter;
import org.hoplab.api.InputException;
import org.hoplab.api.Plugin;
import org.osgi.framework.namespace.PackageNamespace;
import org.osgi.resource.Capability;
import org.osgi.resource.Namespace;
import org.osgi.resource.Requirement;
import org.osgi.resource.Resource;
import org.osgi.resource.Wiring;
import org.osgi.service.resolver.HostedCapability;
import org.osgi.service.resolver.ResolutionException;
import org.osgi.service.resolver.ResolveContext;
import org.osgi.service.resolver.Resolver;

/** Finds the bundles of an index that one of them needs. What is installed is preferred, and then the newest. */
final class Resolution extends ResolveContext {
    private final Artifact wanted;
    private final List<Resource> installed;
    private final List<Resource> offered;

    Resolution(Artifact wanted, Collection<? extends Resource> installed, Index index) {
        this.wanted = wanted;
        this.installed = Stream.concat(
                        installed.stream().filter(bundle -> !isWanted(bundle)), Stream.of(wanted.resource()))
                .toList();
        offered = index.artifacts().stream()
                .map(Artifact::resource)
                .filter(bundle -> !isWanted(bundle) && !exportsTheApi(bundle))
                .toList();
    }

    private boolean isWanted(Resource bundle) {
        return new Artifact(bundle).symbolicName().equals(wanted.symbolicName());
    }

    /** A plugin that was wired to a second copy of the API would be no plugin to the runtime. */
    private static boolean exportsTheApi(Resource bundle) {
        return bundle.getCapabilities(PackageNamespace.PACKAGE_NAMESPACE).stream()
                .anyMatch(export -> Plugin.class
                        .getPackageName()
                        .equals(export.getAttributes().get(PackageNamespace.PACKAGE_NAMESPACE)));
    }

    /** The bundles to fetch, with the wanted one last. */
    List<Artifact> resolveWith(Resolver resolver) {
        try {
            return Stream.concat(
                            resolver.resolve(this).keySet().stream()
                                    .filter(offered::contains)
                                    .map(Artifact::new)
                                    .sorted(Comparator.comparing(Artifact::symbolicName)),
                            Stream.of(wanted))
                    .toList();
        } catch (ResolutionException e) {
            throw firstMissing(wanted.resource(), new HashSet<>())
                    .<RuntimeException>map(MissingRequirement::new)
                    .orElseGet(() -> new InputException(wanted + " needs bundles that conflict: "
                            + String.valueOf(e.getMessage()).lines().findFirst().orElse("")));
        }
    }

    /** The resolver names the requirement at the top of a chain that fails; users need the one at its end. */
    private Optional<Requirement> firstMissing(Resource bundle, Set<Resource> seen) {
        if (!seen.add(bundle)) {
            return Optional.empty();
        }
        for (Requirement requirement : bundle.getRequirements(null)) {
            if (isMandatory(requirement) && isEffective(requirement)) {
                List<Optional<Requirement>> flaws = findProviders(requirement).stream()
                        .map(provider -> firstMissing(provider.getResource(), seen))
                        .toList();
                if (flaws.stream().allMatch(Optional::isPresent)) {
                    return flaws.isEmpty() ? Optional.of(requirement) : flaws.get(0);
                }
            }
        }
        return Optional.empty();
    }

    @Override
    public Collection<Resource> getMandatoryResources() {
        return List.of(wanted.resource());
    }

    /** Nothing is fetched for an optional requirement. */
    @Override
    public List<Capability> findProviders(Requirement requirement) {
        SimpleFilter filter = RequirementImpl.getFilter(requirement);
        return new ArrayList<>(
                Stream.concat(installed.stream(), isMandatory(requirement) ? offered.stream() : Stream.empty())
                        .flatMap(bundle -> bundle.getCapabilities(requirement.getNamespace()).stream())
                        .filter(capability -> CapabilitySet.matches(capability, filter))
                        .toList());
    }

    private static boolean isMandatory(Requirement requirement) {
        return directive(requirement, Namespace.REQUIREMENT_RESOLUTION_DIRECTIVE, Namespace.RESOLUTION_MANDATORY)
                .equals(Namespace.RESOLUTION_MANDATORY);
    }

    /** A service's provider is fetched if there is one. Without one the service may still come, unadvertised. */
    @Override
    public boolean isEffective(Requirement requirement) {
        return directive(requirement, Namespace.REQUIREMENT_EFFECTIVE_DIRECTIVE, Namespace.EFFECTIVE_RESOLVE)
                        .equals(Namespace.EFFECTIVE_RESOLVE)
                || !findProviders(requirement).isEmpty();
    }

    private static String directive(Requirement requirement, String name, String usual) {
        return requirement.getDirectives().getOrDefault(name, usual);
    }

    @Override
    public int insertHostedCapability(List<Capability> capabilities, HostedCapability hosted) {
        capabilities.add(hosted);
        return capabilities.size() - 1;
    }

    @Override
    public Map<Resource, Wiring> getWirings() {
        return Map.of();
    }
}
