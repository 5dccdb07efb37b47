package org.hoplab.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import org.hoplab.api.Plugin;
import org.hoplab.api.report.Panel;
import org.hoplab.api.report.PanelPlugin;
import org.hoplab.api.report.Plot;
import org.hoplab.api.report.Results;
import org.hoplab.scenario.Kind;
import org.junit.jupiter.api.Test;

/** What every panel promises. It is given made-up results: those of a run and of a sweep, also with nothing in them. */
public abstract class PanelContract {
    /** The panel's name. */
    protected abstract String plugin();

    protected Lab lab() {
        return Lab.fromClassPath();
    }

    /** The figures that the made-up runs have beyond the usual ones, such as {@code observers.mine.score}. */
    protected List<String> figures() {
        return List.of();
    }

    private PanelPlugin panel() {
        List<Plugin> named = lab().named(Kind.PANEL, plugin());
        assertEquals(1, named.size(), "panels named " + plugin());
        return (PanelPlugin) named.get(0);
    }

    /** What it writes, in order: each text, each row of a table and each plot. */
    protected final List<Object> written(PanelPlugin plugin, Results results) {
        List<Object> parts = new ArrayList<>();
        plugin.write(results, new Panel() {
            @Override
            public void heading(String text) {
                parts.add(text);
            }

            @Override
            public void paragraph(String text) {
                assertFalse(parts.isEmpty(), "a panel starts with a heading");
                parts.add(text);
            }

            @Override
            public void table(List<String> header, List<? extends List<?>> rows) {
                assertFalse(parts.isEmpty(), "a panel starts with a heading");
                rows.forEach(row -> assertEquals(header.size(), row.size(), "the cells in the row " + row));
                parts.add(header);
                parts.addAll(rows);
            }

            @Override
            public void plot(Plot plot) {
                assertFalse(parts.isEmpty(), "a panel starts with a heading");
                parts.add(plot);
            }
        });
        return parts;
    }

    private List<Results> usual() {
        return List.of(MadeUpResults.ofRun(figures(), true), MadeUpResults.ofSweep(figures(), true));
    }

    @Test
    final void describesItself() {
        assertTrue(panel().name().matches("[a-z0-9]+(-[a-z0-9]+)*"), "a name is lower case with dashes");
        assertFalse(panel().summary().isBlank(), "the summary is blank");
        assertEquals(List.of(), panel().parameters(), "nothing sets a panel's parameters");
    }

    @Test
    final void writesSomethingForARunOrASweep() {
        assertTrue(
                usual().stream().anyMatch(results -> !written(panel(), results).isEmpty()), "it writes nothing");
    }

    @Test
    final void dependsOnTheResultsAlone() {
        PanelPlugin panel = panel();
        assertEquals(
                usual().stream().map(results -> written(panel, results)).toList(),
                usual().stream().map(results -> written(panel, results)).toList(),
                "a second report differs: is there state in the plugin?");
    }

    /** Nothing was delivered or observed, and a point of the sweep has no run yet. */
    @Test
    final void copesWithUndefinedFigures() {
        for (Results results :
                List.of(MadeUpResults.ofRun(figures(), false), MadeUpResults.ofSweep(figures(), false))) {
            for (Object part : written(panel(), results)) {
                assertFalse(part instanceof String text && text.contains("NaN"), "a reader is shown: " + part);
            }
        }
    }
}
