package org.hoplab.experiment.store;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.hoplab.experiment.format.Json;
import org.hoplab.experiment.format.Tree;
import org.hoplab.experiment.plan.Axis;
import org.hoplab.experiment.plan.Grid;
import org.hoplab.experiment.plan.Plan;
import org.hoplab.experiment.plan.Request;
import org.hoplab.scenario.Catalog.Code;
import org.hoplab.scenario.text.Source;

/**
 * What a result folder was made from.
 *
 * @param points for each point a key that stands for all that its runs depend on but their seeds; none in version 1
 * @param inputs the SHA-256 of each file's text by its name, the scenario first
 */
public record Provenance(
        FolderKind kind,
        Request request,
        Grid grid,
        List<String> points,
        Map<String, Code> plugins,
        Map<String, String> inputs) {
    static final String FILE = "provenance.json";

    private static final int FORMAT = 2;

    /** Checks every point of the plan. */
    public static Provenance of(FolderKind kind, Plan plan) {
        PointKeys points = new PointKeys(plan);
        Map<String, String> inputs = new LinkedHashMap<>();
        plan.inputs().forEach((name, text) -> inputs.put(name, hash(text)));
        return new Provenance(kind, plan.request(), plan.grid(), points.keys(), points.plugins(), inputs);
    }

    public static Provenance read(Path folder) {
        return readFile(folder.resolve(FILE));
    }

    public static Provenance readFile(Path file) {
        return Tree.read(file, Provenance::parse);
    }

    private static Provenance parse(Tree json) {
        long version = json.get("version").whole();
        if (version < 1 || version > FORMAT) {
            throw new Tree.Malformed("this Hoplab reads it up to version " + FORMAT);
        }
        Request request = new Request(
                Source.file(json.get("scenario").text()),
                json.get("settings").items(Tree::text),
                Optional.of(json.get("protocols").text()).filter(list -> !list.isEmpty()),
                version > 1 && Objects.equals(json.get("perNode").value(), true));
        List<Axis> axes = json.get("sweep")
                .items(axis -> new Axis(
                        axis.get("key").text(),
                        axis.get("values")
                                .items(level -> new Axis.Level(
                                        level.get("value").text(),
                                        level.get("label").text()))));
        List<Long> seeds = json.get("seeds").items(Tree::whole);
        double runs = axes.stream().mapToDouble(axis -> axis.levels().size()).reduce(seeds.size(), (a, b) -> a * b);
        if (runs < 1 || runs > Grid.MAX_RUNS) {
            throw new Tree.Malformed("it has no runs, or too many");
        }
        Grid grid = new Grid(axes, seeds);
        List<String> points = version == 1 ? List.of() : json.get("points").items(Tree::text);
        if (version > 1 && points.size() != grid.points()) {
            throw new Tree.Malformed("its points are not those of its sweep");
        }
        return new Provenance(
                json.get("kind").constant(FolderKind.class),
                request,
                grid,
                points,
                json.get("plugins")
                        .fields(code -> new Code(
                                code.get("version").text(), code.get("hash").text())),
                json.get("inputs").fields(Tree::text));
    }

    public String json() {
        Map<String, Object> codes = new LinkedHashMap<>();
        plugins.forEach((id, code) -> codes.put(id, Json.object("version", code.version(), "hash", code.hash())));
        return Json.of(Json.object(
                        "version", FORMAT,
                        "kind", Tree.word(kind),
                        "scenario", request.scenario().name(),
                        "settings", request.settings(),
                        "protocols", request.protocols().orElse(""),
                        "perNode", request.perNode(),
                        "sweep", grid.axes().stream().map(Provenance::axis).toList(),
                        "seeds", grid.seeds(),
                        "plugins", codes,
                        "inputs", inputs,
                        "points", points))
                + "\n";
    }

    private static Object axis(Axis axis) {
        return Json.object(
                "key", axis.key(),
                "values",
                        axis.levels().stream()
                                .map(level -> Json.object("value", level.text(), "label", level.label()))
                                .toList());
    }

    static String hash(String text) {
        try {
            return HexFormat.of()
                    .formatHex(MessageDigest.getInstance("SHA-256").digest(text.getBytes(StandardCharsets.UTF_8)));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }
}
