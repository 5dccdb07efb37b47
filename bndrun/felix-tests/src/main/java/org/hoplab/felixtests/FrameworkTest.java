package org.hoplab.felixtests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.stream.Stream;
import org.apache.felix.service.command.CommandProcessor;
import org.apache.felix.service.command.CommandSession;
import org.hoplab.api.Time;
import org.hoplab.engine.Result;
import org.hoplab.scenario.Catalog;
import org.hoplab.scenario.Kind;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.wiring.BundleRevision;
import org.osgi.framework.wiring.BundleWiring;

class FrameworkTest {
    private final BundleContext context =
            FrameworkUtil.getBundle(FrameworkTest.class).getBundleContext();

    /** They come from the distribution's {@code lib/plugins}, and are started as they are asked for. */
    @BeforeEach
    void startTheStandardPlugins() throws Exception {
        try (CommandSession session = quietSession()) {
            session.execute("sim:scenarios");
        }
    }

    @Test
    void eachPluginBundleOffersTheOnePluginThatItIsNamedFor() {
        List<String> offered = Stream.of(Kind.values())
                .flatMap(kind -> service(Catalog.class).plugins(kind).stream().map(plugin -> {
                    String expected = "org.hoplab." + kind.bundlePrefix() + plugin.name();
                    assertThat(FrameworkUtil.getBundle(plugin.getClass()).getSymbolicName())
                            .isEqualTo(expected);
                    return expected;
                }))
                .toList();

        assertThat(offered)
                .contains("org.hoplab.routing-dorcd")
                .containsExactlyInAnyOrderElementsOf(bundles(true)
                        .map(Bundle::getSymbolicName)
                        .filter(name -> !name.endsWith("-core")
                                && Stream.of(Kind.values())
                                        .anyMatch(kind -> name.startsWith("org.hoplab." + kind.bundlePrefix())))
                        .toList());
    }

    @Test
    void pluginsAreWiredToNothingOfTheRuntimeButTheApi() {
        assertThat(bundles(true)
                        .filter(bundle -> bundle.getState() != Bundle.INSTALLED)
                        .flatMap(FrameworkTest::providers)
                        .filter(provider -> !isPlugin(provider))
                        .map(Bundle::getSymbolicName)
                        .distinct())
                .containsExactly("org.hoplab.api");
    }

    @Test
    void theRuntimeIsWiredToNoPlugin() {
        assertThat(bundles(false).flatMap(FrameworkTest::providers))
                .isNotEmpty()
                .noneMatch(FrameworkTest::isPlugin);
    }

    @Test
    void stoppingABundleInUsePausesTheRunUntilAnotherIsSwappedIn() throws Exception {
        Bundle exor = bundles(true)
                .filter(bundle -> bundle.getSymbolicName().endsWith("-exor"))
                .findFirst()
                .orElseThrow();
        try (CommandSession session = quietSession()) {
            session.execute("sim:load dorcd/swap; sim:advance 1s");
            exor.stop();

            assertThatThrownBy(() -> session.execute("sim:advance 1s"))
                    .hasMessageContaining("routing/exor was removed or stopped");
            assertThatThrownBy(() -> session.execute("sim:swap routing exor"))
                    .hasMessageContaining("unknown routing 'exor'");

            session.execute("sim:swap routing static; sim:advance 1s");
            exor.start();
            session.execute("sim:swap routing exor; sim:advance 1s");
            Result result = (Result) session.execute("sim:stats");
            assertThat(result.scenario().duration()).isEqualTo(3 * Time.SECOND);
            assertThat(result.plugins()).containsKeys("routing/exor", "routing/static");
            assertThat(result.packets().droppedTotal()).isZero();
        } finally {
            exor.start();
        }
    }

    private CommandSession quietSession() {
        return service(CommandProcessor.class)
                .createSession(
                        InputStream.nullInputStream(),
                        OutputStream.nullOutputStream(),
                        OutputStream.nullOutputStream());
    }

    private <T> T service(Class<T> type) {
        return context.getService(context.getServiceReference(type));
    }

    private Stream<Bundle> bundles(boolean plugins) {
        return Stream.of(context.getBundles()).filter(bundle -> isOurs(bundle) && isPlugin(bundle) == plugins);
    }

    private static Stream<Bundle> providers(Bundle bundle) {
        return bundle.adapt(BundleWiring.class).getRequiredWires(BundleRevision.PACKAGE_NAMESPACE).stream()
                .map(wire -> wire.getProvider().getBundle())
                .filter(FrameworkTest::isOurs);
    }

    private static boolean isOurs(Bundle bundle) {
        return bundle.getSymbolicName().startsWith("org.hoplab.");
    }

    private static boolean isPlugin(Bundle bundle) {
        return bundle.getLocation().contains("/lib/plugins/");
    }
}
