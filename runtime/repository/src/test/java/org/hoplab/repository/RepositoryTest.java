package org.hoplab.repository;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.hoplab.repository.Jars.bundle;
import static org.hoplab.repository.Jars.index;
import static org.hoplab.repository.Jars.namesIn;
import static org.hoplab.repository.Jars.offers;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.apache.felix.resolver.Logger;
import org.apache.felix.resolver.ResolverImpl;
import org.hoplab.api.InputException;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.osgi.resource.Resource;

class RepositoryTest {
    private final List<String> warnings = new ArrayList<>();
    private final List<Resource> installed = new ArrayList<>();
    private final List<HttpServer> servers = new ArrayList<>();
    private final List<String> foreignRequests = new CopyOnWriteArrayList<>();

    @TempDir
    Path top;

    private Path repository;
    private Path plugins;

    /** The plugin needs a library, which needs another. */
    @BeforeEach
    void publish() throws IOException {
        repository = top.resolve("my repository");
        plugins = top.resolve("plugins");
        bundle(
                repository,
                "mine",
                "1.0.0",
                offers("routing", "mine"),
                "Import-Package: a;version=\"[1,2)\",c;resolution:=optional");
        bundle(repository, "a", "1.0.0", "Export-Package: a;version=1.0", "Import-Package: b");
        bundle(repository, "a", "2.0.0", "Export-Package: a;version=2.0");
        bundle(repository, "b", "1.0.0", "Export-Package: b");
        bundle(repository, "c", "1.0.0", "Export-Package: c");
        index(repository);
    }

    @AfterEach
    void stopServers() {
        servers.forEach(server -> server.stop(0));
    }

    private List<Path> install(String name, Object location) throws IOException {
        Repository source = new Repository(location.toString(), warnings::add);
        return source.copy(source.resolve(name, new ResolverImpl(new Logger(0), 1), installed), plugins, files -> {});
    }

    private void assertRefused(Object location, String... words) {
        assertThatThrownBy(() -> install("mine", location))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll(words);
        assertThat(plugins).doesNotExist();
        assertThat(foreignRequests).isEmpty();
    }

    private void editIndex(String pattern, String replacement) throws IOException {
        Path file = repository.resolve(Index.FILE);
        Files.writeString(file, Files.readString(file).replaceFirst(pattern, replacement));
    }

    private HttpServer server() throws IOException {
        HttpServer server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        servers.add(server);
        server.start();
        return server;
    }

    private static String urlOf(HttpServer server) {
        return "http://localhost:" + server.getAddress().getPort();
    }

    /** Serves the repository under /files, and redirects all under /moved to a prefix. */
    private String serve(String redirect) throws IOException {
        HttpServer server = server();
        server.createContext("/files/", exchange -> {
            byte[] body = Files.readAllBytes(
                    repository.resolve(exchange.getRequestURI().getPath().substring("/files/".length())));
            exchange.sendResponseHeaders(200, body.length);
            exchange.getResponseBody().write(body);
            exchange.close();
        });
        server.createContext("/moved/", exchange -> {
            exchange.getResponseHeaders()
                    .add("Location", exchange.getRequestURI().getPath().replace("/moved", redirect));
            exchange.sendResponseHeaders(302, -1);
            exchange.close();
        });
        return urlOf(server);
    }

    private String foreignServer() throws IOException {
        HttpServer server = server();
        server.createContext("/", exchange -> {
            foreignRequests.add(exchange.getRequestURI().toString());
            exchange.sendResponseHeaders(404, -1);
            exchange.close();
        });
        return urlOf(server);
    }

    @Test
    void copiesWhatIsNeededAndNoMore() throws IOException {
        assertThat(install("mine", repository)).hasSize(3);

        assertThat(namesIn(plugins)).containsExactly("a-1.0.0.jar", "b-1.0.0.jar", "mine-1.0.0.jar");
        assertThat(plugins.resolve("a-1.0.0.jar")).hasSameBinaryContentAs(repository.resolve("a-1.0.0.jar"));
        assertThat(install("routing/mine", repository.toUri())).isEmpty();
    }

    @Test
    void prefersWhatIsInstalled() throws IOException {
        installed.add(Artifact.of(bundle(top, "own", "1.0.0", "Export-Package: a;version=1.5"))
                .orElseThrow()
                .resource());

        assertThat(install("mine", repository)).containsExactly(plugins.resolve("mine-1.0.0.jar"));
    }

    @Test
    void anUpdateReplacesTheOlderVersionWithTheNewestThatCanWork() throws IOException {
        install("mine", repository);
        bundle(repository, "mine", "1.10.0", offers("routing", "mine"));
        bundle(repository, "mine", "1.9.0", offers("routing", "mine"));
        bundle(repository, "mine", "2.0.0", offers("routing", "mine"), "Import-Package: absent");

        install("mine", index(repository));

        assertThat(namesIn(plugins)).containsExactly("a-1.0.0.jar", "b-1.0.0.jar", "mine-1.10.0.jar");
        assertThat(warnings).singleElement().asString().contains("mine 2.0.0", "mine 1.10.0");
    }

    @Test
    void anUpdateThatFailsItsCheckIsUndone() throws IOException {
        install("mine", repository);
        bundle(repository, "mine", "1.1.0", offers("routing", "mine"), "Import-Package: c");
        Repository source = new Repository(index(repository).toString(), warnings::add);
        List<Artifact> needed = source.resolve("mine", new ResolverImpl(new Logger(0), 1), installed);

        assertThatThrownBy(() -> source.copy(needed, plugins, files -> {
                    throw new InputException(files.size() + " do not load");
                }))
                .hasMessage("2 do not load");
        assertThat(namesIn(plugins)).containsExactly("a-1.0.0.jar", "b-1.0.0.jar", "mine-1.0.0.jar");
    }

    @Test
    void namesTheRequirementAtTheEndOfTheChain() throws IOException {
        Files.delete(repository.resolve("b-1.0.0.jar"));
        index(repository);

        assertThatThrownBy(() -> install("mine", repository))
                .isInstanceOfSatisfying(MissingRequirement.class, missing -> {
                    assertThat(missing.bundle()).hasToString("a 1.0.0");
                    assertThat(missing.requirement().getDirectives().get("filter"))
                            .contains("osgi.wiring.package=b");
                });
    }

    @Test
    void aNameThatTwoBundlesOfferMustBeMadeExact() throws IOException {
        bundle(repository, "other", "1.0.0", offers("mac", "mine"));

        assertRefused(index(repository), "several bundles", "mine, other");
        assertThat(install("mac/mine", repository)).containsExactly(plugins.resolve("other-1.0.0.jar"));
    }

    @Test
    void oneWrongHashInstallsNothing() throws IOException {
        Files.write(repository.resolve("mine-1.0.0.jar"), new byte[1], StandardOpenOption.APPEND);

        assertRefused(repository, "mine-1.0.0.jar", "SHA-256");
    }

    @Test
    void aMissingHashInstallsNothing() throws IOException {
        editIndex("\\p{XDigit}{64}", "");

        assertRefused(repository, "no SHA-256");
    }

    @Test
    void aJarMayHaveAnyName() throws IOException {
        Files.move(repository.resolve("b-1.0.0.jar"), repository.resolve("b: 100% #1.jar"));

        assertThat(install("mine", index(repository))).contains(plugins.resolve("b-1.0.0.jar"));
    }

    @Test
    void followsARedirectOnTheSameServer() throws IOException {
        assertThat(install("mine", serve("/files") + "/moved")).hasSize(3);
    }

    @Test
    void refusesARedirectToAnotherServerAndALoopOfThem() throws IOException {
        assertRefused(serve(foreignServer()) + "/moved/", "outside the address");
        assertRefused(serve("/moved") + "/moved/", "redirects more than");
        assertRefused(serve("") + "/absent", "status 404");
    }

    @Test
    void refusesAJarFromElsewhere() throws IOException {
        Path outside = Files.copy(repository.resolve("b-1.0.0.jar"), top.resolve("b.jar"));
        String served = serve("") + "/files/index.xml";
        for (String url : List.of(foreignServer() + "/b.jar", outside.toUri().toString())) {
            index(repository);
            editIndex("b-1.0.0.jar", url);
            assertRefused(repository, "outside the address");
            assertRefused(served, "outside the address");
        }
    }

    @Test
    void readsNeitherReferralsNorDocumentTypes() throws IOException {
        String foreign = foreignServer();
        editIndex("<repository", "<!DOCTYPE repository SYSTEM '" + foreign + "/r.dtd'><repository");
        assertRefused(repository, "DOCTYPE");

        index(repository);
        editIndex("<resource>", "<referral url='" + foreign + "/index.xml'/><resource>");
        assertThat(install("mine", repository)).hasSize(3);
        assertThat(warnings).singleElement().asString().contains(foreign, "not read");
        assertThat(foreignRequests).isEmpty();
    }

    @Test
    void aMissingOrBrokenIndexIsNamed() throws IOException {
        assertRefused(top, "index.xml", "no such file");
        editIndex("(?s)</resource>.*", "");
        assertRefused(repository, "not an OSGi repository index");
    }
}
