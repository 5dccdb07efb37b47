package org.hoplab.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Opens a page in headless Chromium, and asks it questions in JavaScript. */
final class Browser {
    private static final String PROBE = """
            <script>
            const all = (selector, within = document) => [...within.querySelectorAll(selector)];
            const texts = (selector, within) => all(selector, within).map((element) => element.textContent);
            const figure = (name) => document.querySelector(`figure[data-name="${name}"]`);
            /** Clicks a figure's button, and parses the file that the browser is given. */
            const saved = (name) => {
              let svg;
              window.Blob = class extends Blob { constructor(parts, options) { super(parts, options); svg = parts.join(""); } };
              HTMLAnchorElement.prototype.click = () => {};
              figure(name).querySelector("button").click();
              return new DOMParser().parseFromString(svg, "image/svg+xml");
            };
            const answer = { broken: texts(".broken"), undefinedShapes: /NaN|undefined|Infinity/.test(all("svg").map((svg) => svg.outerHTML).join()),
              requests: performance.getEntriesByType("resource").length, ...(() => { %s })() };
            document.body.textContent = "ANSWER " + encodeURIComponent(JSON.stringify(answer)) + " END";
            </script>
            """;

    private Browser() {}

    /** Returns the object that the statements return, having checked that all was drawn and nothing fetched. */
    static JsonNode ask(Path page, String statements) throws IOException {
        Path folder = page.getParent();
        Path probed =
                Files.writeString(folder.resolve("probed.html"), Files.readString(page) + PROBE.formatted(statements));
        List<String> arguments = new ArrayList<>(List.of(
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--user-data-dir=" + folder.resolve("profile"),
                "--dump-dom",
                probed.toUri().toString()));
        if (System.getProperty("user.name").equals("root")) {
            arguments.add("--no-sandbox");
        }
        Hoplab browser =
                Hoplab.run(Sweeps.tool("chromium", "google-chrome"), folder, "", arguments.toArray(String[]::new));
        Matcher found = Pattern.compile("ANSWER (\\S+) END").matcher(browser.out());
        assertThat(found.find()).as(browser.err()).isTrue();
        JsonNode answer = new ObjectMapper().readTree(URLDecoder.decode(found.group(1), StandardCharsets.UTF_8));
        assertThat(answer.get("broken")).isEmpty();
        assertThat(answer.get("undefinedShapes").asBoolean()).isFalse();
        assertThat(answer.get("requests").asInt()).isZero();
        return answer;
    }

    static List<String> strings(JsonNode array) {
        return array.valueStream().map(JsonNode::asText).toList();
    }
}
