package org.hoplab.shell.live;

import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.hoplab.api.Plugin;
import org.osgi.framework.Bundle;
import org.osgi.framework.Constants;
import org.osgi.framework.Version;
import org.osgi.framework.wiring.BundleRequirement;
import org.osgi.framework.wiring.BundleRevision;
import org.osgi.framework.wiring.FrameworkWiring;
import org.osgi.resource.Requirement;

/** Says why a bundle cannot be resolved, in place of the resolver's filters. */
record Requirements(FrameworkWiring framework, Map<String, Version> api) {
    private static final String API = Plugin.class.getPackageName();
    private static final Pattern PACKAGE = Pattern.compile("\\(osgi\\.wiring\\.package=([^)]+)\\)");
    private static final Pattern LEAST_VERSION = Pattern.compile("\\(version>?=([\\d.]+)");

    /** The first requirement that nothing installed can meet. */
    Optional<String> unmet(Bundle bundle) {
        return bundle.adapt(BundleRevision.class).getDeclaredRequirements(null).stream()
                .filter(Requirements::isMandatory)
                .filter(requirement -> framework.findProviders(requirement).isEmpty())
                .findFirst()
                .map(requirement -> explain(
                        requirement, api, "no installed bundle has; add a bundle with it to the plugins folder"));
    }

    private static boolean isMandatory(BundleRequirement requirement) {
        Map<String, String> directives = requirement.getDirectives();
        return directives
                        .getOrDefault(Constants.RESOLUTION_DIRECTIVE, Constants.RESOLUTION_MANDATORY)
                        .equals(Constants.RESOLUTION_MANDATORY)
                && directives
                        .getOrDefault(Constants.EFFECTIVE_DIRECTIVE, Constants.EFFECTIVE_RESOLVE)
                        .equals(Constants.EFFECTIVE_RESOLVE);
    }

    /** Words a requirement that is not met; {@code nobodyHas} completes "it needs this, which ...". */
    static String explain(Requirement requirement, Map<String, Version> api, String nobodyHas) {
        String filter = requirement.getDirectives().getOrDefault(Constants.FILTER_DIRECTIVE, "");
        Optional<String> version = firstGroup(LEAST_VERSION, filter);
        if (requirement.getNamespace().equals("osgi.ee")) {
            return "it was compiled for Java " + version.orElse(filter) + ", and this is Java "
                    + Runtime.version().feature();
        }
        return firstGroup(PACKAGE, filter)
                .map(name -> explainImport(name, version, api, nobodyHas))
                .orElse("it requires " + requirement.getNamespace() + " " + filter + ", which " + nobodyHas);
    }

    private static String explainImport(
            String name, Optional<String> wanted, Map<String, Version> api, String nobodyHas) {
        Version present = api.get(name);
        if (present != null && wanted.isPresent()) {
            boolean isNewer = Version.parseVersion(wanted.get()).compareTo(present) > 0;
            return "it was built for version " + wanted.get() + " of the API (" + name + "), and this Hoplab has "
                    + present + (isNewer ? "; it needs a newer Hoplab" : "; build it again");
        }
        return "missing import: it needs the package " + name
                + wanted.map(" "::concat).orElse("")
                + (name.startsWith(API + ".")
                        ? ", which this Hoplab's API lacks; it needs a newer Hoplab"
                        : ", which " + nobodyHas);
    }

    private static Optional<String> firstGroup(Pattern pattern, String text) {
        return pattern.matcher(text).results().findFirst().map(match -> match.group(1));
    }
}
