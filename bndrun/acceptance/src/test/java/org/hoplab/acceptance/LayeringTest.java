package org.hoplab.acceptance;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.belongToAnyOf;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noFields;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.Location;
import java.io.IOException;
import java.util.List;
import java.util.jar.JarFile;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.hoplab.api.world.Topology;
import org.junit.jupiter.api.Test;

/** Imports point one way. */
class LayeringTest {
    private static final JavaClasses PRODUCT =
            new ClassFileImporter().withImportOption(Location::isJar).importPackages("org.hoplab");
    private static final DescribedPredicate<JavaClass> PLUGIN = DescribedPredicate.describe(
            "are in a plugin's bundle",
            type -> type.getBaseComponentType()
                    .getSource()
                    .filter(source -> source.getUri().toString().contains("/plugins/"))
                    .isPresent());
    private static final DescribedPredicate<JavaClass> API = resideInAPackage("org.hoplab.api..");
    private static final DescribedPredicate<JavaClass> RUNTIME =
            resideInAPackage("org.hoplab..").and(not(PLUGIN));

    @Test
    void pluginsSeeNothingOfTheRuntimeButTheApi() {
        noClasses()
                .that(PLUGIN.or(API))
                .should()
                .dependOnClassesThat(RUNTIME.and(not(API)))
                .check(PRODUCT);
    }

    /** The one exception was released so, and must stay: the API's root names {@code Topology}. */
    @Test
    void noPackagesFormACycle() {
        slices().matching("org.hoplab.(**)")
                .should()
                .beFreeOfCycles()
                .ignoreDependency(resideInAPackage("org.hoplab.api"), belongToAnyOf(Topology.class))
                .check(PRODUCT);
    }

    @Test
    void eachLayerOfTheEngineImportsOnlyThoseBeforeIt() {
        List<String> layers = Stream.of(
                        ".time",
                        ".space",
                        ".packet",
                        ".metrics",
                        ".queue",
                        ".link",
                        ".node",
                        ".traffic",
                        ".energy",
                        ".observer",
                        "")
                .map("org.hoplab.engine"::concat)
                .toList();
        for (JavaClass type : PRODUCT.that(resideInAPackage("org.hoplab.engine.."))) {
            assertThat(layers).contains(type.getPackageName());
            assertThat(type.getDirectDependenciesFromSelf())
                    .allMatch(use -> layers.indexOf(use.getTargetClass().getPackageName())
                            <= layers.indexOf(type.getPackageName()));
        }
    }

    @Test
    void theRuntimeImportsNoPlugin() {
        noClasses().that(RUNTIME).should().dependOnClassesThat(PLUGIN).check(PRODUCT);
    }

    @Test
    void aRunKeepsNoStaticStateAndReadsNoWallClock() {
        DescribedPredicate<JavaClass> simulating = PLUGIN.and(not(resideInAPackage("org.hoplab.tool..")))
                .or(API)
                .or(resideInAnyPackage("org.hoplab.engine..", "org.hoplab.scenario.."));

        noFields()
                .that()
                .areDeclaredInClassesThat(simulating)
                .and()
                .areStatic()
                .should()
                .notBeFinal()
                .check(PRODUCT);
        noClasses()
                .that(simulating)
                .should()
                .callMethod(System.class, "nanoTime")
                .orShould()
                .callMethod(System.class, "currentTimeMillis")
                .check(PRODUCT);
    }

    /** The baseline check asks for a new major version on a breaking change, and there is never to be one. */
    @Test
    void everyPackageOfTheApiIsStillInItsFirstMajorVersion() throws IOException {
        try (JarFile api = new JarFile(Hoplab.LAUNCHER
                .resolveSibling("../lib/bundles/hoplab-api-" + Hoplab.VERSION + ".jar")
                .toFile())) {
            String exports = api.getManifest().getMainAttributes().getValue("Export-Package");
            assertThat(Pattern.compile("version=\"(\\d+)")
                            .matcher(exports)
                            .results()
                            .map(major -> major.group(1)))
                    .hasSizeGreaterThan(4)
                    .containsOnly("1");
        }
    }
}
