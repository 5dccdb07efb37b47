package org.hoplab.shell;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.stream.Stream;
import org.apache.felix.service.command.Parameter;
import org.hoplab.api.InputException;
import org.hoplab.shell.osgi.Bundles;
import org.hoplab.shell.osgi.RunningProduct;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.wiring.FrameworkWiring;

/** Takes the place of Gogo's commands for bundles, which print their errors and let a script go on. */
public final class BundleCommands {
    private interface Step {
        void take(Bundle bundle) throws BundleException;
    }

    private final RunningProduct product;

    BundleCommands(RunningProduct product) {
        this.product = product;
    }

    /** As in Gogo, a URL is installed first. */
    public void start(
            @Parameter(
                            names = {"-t", "--transient"},
                            presentValue = "true",
                            absentValue = "false")
                    boolean isTransient,
            @Parameter(
                            names = {"-p", "--policy"},
                            presentValue = "true",
                            absentValue = "false")
                    boolean byPolicy,
            String[] bundles)
            throws BundleException {
        for (String name : bundles) {
            if (name.contains(":")) {
                product.context().installBundle(name);
            }
        }
        int options = (isTransient ? Bundle.START_TRANSIENT : 0) | (byPolicy ? Bundle.START_ACTIVATION_POLICY : 0);
        each("start", bundles, bundle -> bundle.start(options));
    }

    public void stop(
            @Parameter(
                            names = {"-t", "--transient"},
                            presentValue = "true",
                            absentValue = "false")
                    boolean isTransient,
            String[] bundles)
            throws BundleException {
        each("stop", bundles, bundle -> bundle.stop(isTransient ? Bundle.STOP_TRANSIENT : 0));
    }

    public void uninstall(String[] bundles) throws BundleException {
        each("uninstall", bundles, Bundle::uninstall);
    }

    public void update(String bundle) throws BundleException {
        each("update", new String[] {bundle}, Bundle::update);
    }

    public void update(String name, String location) throws BundleException, IOException {
        try (InputStream jar = (location.contains(":")
                        ? URI.create(location)
                        : Path.of(location).toUri())
                .toURL()
                .openStream()) {
            each("update", new String[] {name}, bundle -> bundle.update(jar));
        }
    }

    /** Without bundles, it refreshes those that were updated or uninstalled. */
    public void refresh(String[] bundles) throws InterruptedException {
        CountDownLatch done = new CountDownLatch(1);
        wiring().refreshBundles(bundles.length == 0 ? null : named("refresh", bundles), event -> done.countDown());
        done.await();
    }

    public void resolve(String[] bundles) throws BundleException {
        if (!wiring().resolveBundles(bundles.length == 0 ? null : named("resolve", bundles))) {
            throw new BundleException("resolve: not all bundles could be resolved; lb shows them as Installed");
        }
    }

    private void each(String command, String[] names, Step step) throws BundleException {
        if (names.length == 0) {
            throw new InputException(command + ": a bundle's number or name is missing; lb lists them");
        }
        for (Bundle bundle : named(command, names)) {
            try {
                step.take(bundle);
            } catch (BundleException e) {
                throw new BundleException(
                        command + ": " + bundle.getSymbolicName() + ": "
                                + String.valueOf(e.getMessage()).replaceAll("(?s) Unresolved requirements:.*", ""),
                        e);
            }
        }
    }

    private List<Bundle> named(String command, String[] names) {
        return Stream.of(names).map(name -> named(command, name)).toList();
    }

    private Bundle named(String command, String name) {
        Bundle bundle = Bundles.named(product.context(), name)
                .orElseThrow(() -> new InputException(command + ": no such bundle as '" + name + "'; lb lists them"));
        if (product.isRuntime(bundle)) {
            throw new InputException(command + ": " + bundle.getSymbolicName() + " is a part of Hoplab's runtime");
        }
        return bundle;
    }

    private FrameworkWiring wiring() {
        return product.context().getBundle(Constants.SYSTEM_BUNDLE_LOCATION).adapt(FrameworkWiring.class);
    }
}
