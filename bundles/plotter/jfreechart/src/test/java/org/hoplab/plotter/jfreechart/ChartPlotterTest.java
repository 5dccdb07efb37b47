package org.hoplab.plotter.jfreechart;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.geom.Rectangle2D;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDResources;
import org.apache.pdfbox.text.PDFTextStripper;
import org.hoplab.api.report.Mean;
import org.hoplab.api.report.Plot;
import org.hoplab.api.report.Plotter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.w3c.dom.Document;

class ChartPlotterTest {
    private static final Plotter.Layout COLUMN = new Plotter.Layout(252, 189, 8, false);
    private static final String AWKWARD = "</text><script>&α";

    private final List<String> warnings = new ArrayList<>();

    private static Plot plot(Plot.Style style, boolean logarithmic, String name, Mean... means) {
        List<Plot.Mark> marks = IntStream.range(0, means.length)
                .mapToObj(x -> new Plot.Mark(x, means[x]))
                .toList();
        return new Plot(
                Plot.Axis.of("Load", style == Plot.Style.BARS ? List.of("a", "b", "c") : List.of()),
                new Plot.Axis("Delay", List.of(), logarithmic, Double.NaN, Double.NaN),
                style,
                List.of(new Plot.Series(name, marks)));
    }

    /** The upright lines in the first series' colour are its intervals. */
    @Test
    void intervalsAreToScaleAndStayWithinALogarithmicAxis() {
        Plot plot = plot(Plot.Style.LINES, true, "", new Mean(5.5, 4.5), new Mean(505, 495), new Mean(50, 80));

        List<Drawing.Figure> intervals = new Charts(plot, COLUMN, new Typeface(), warnings::add)
                .draw().items().stream()
                        .filter(item -> item.colour().equals(new Look(0, false).colour()))
                        .map(Drawing.Figure.class::cast)
                        .filter(figure -> figure.shape().getBounds2D().getWidth() == 0)
                        .toList();

        assertThat(intervals).hasSize(3);
        Rectangle2D frame = intervals.get(0).clip().orElseThrow();
        List<Rectangle2D> lines =
                intervals.stream().map(figure -> figure.shape().getBounds2D()).toList();
        // From 1 to 10 is one decade, and from 10 to 1000 two. The third reaches below zero.
        assertThat(lines.get(1).getHeight()).isCloseTo(2 * lines.get(0).getHeight(), within(0.01));
        assertThat(lines.get(1).getMaxY()).isCloseTo(lines.get(0).getMinY(), within(0.01));
        assertThat(lines.get(0).getMaxY()).isLessThan(frame.getMaxY());
        assertThat(lines.get(1).getMinY()).isGreaterThan(frame.getMinY());
        assertThat(lines.get(2).getMaxY()).isCloseTo(frame.getMaxY(), within(0.01));
    }

    @ParameterizedTest
    @EnumSource(Plot.Style.class)
    void namesStayTextInAnSvg(Plot.Style style) throws Exception {
        Plot plot = plot(style, false, AWKWARD, new Mean(1, 0.5), Mean.of(Double.NaN), Mean.of(2));

        byte[] svg = new ChartPlotter().draw(plot, COLUMN, "svg", warnings::add);

        Document parsed =
                DocumentBuilderFactory.newDefaultInstance().newDocumentBuilder().parse(new ByteArrayInputStream(svg));
        assertThat(parsed.getDocumentElement().getAttribute("width")).isEqualTo("252pt");
        assertThat(parsed.getDocumentElement().getTextContent()).contains(AWKWARD, "Load", "Delay");
        assertThat(parsed.getElementsByTagName("script").getLength()).isZero();
        assertThat(warnings).isEmpty();
    }

    @Test
    void aBandGoesOnAfterAGap() {
        Mean some = new Mean(2, 1);
        Plot plot = plot(Plot.Style.BANDS, true, "", some, some, Mean.of(Double.NaN), some, some);

        List<Rectangle2D> bands = new Charts(plot, COLUMN, new Typeface(), warnings::add)
                .draw().items().stream()
                        .filter(item -> item.colour().getAlpha() < 100)
                        .map(item -> ((Drawing.Figure) item).shape().getBounds2D())
                        .toList();

        assertThat(bands).hasSize(2);
        assertThat(bands.get(1).getMinX() - bands.get(0).getMaxX())
                .isCloseTo(2 * bands.get(0).getWidth(), within(0.01));
    }

    @Test
    void aPdfHasItsFontAndIsTheSameEachTime() throws IOException {
        Plot plot = plot(Plot.Style.LINES, true, "α 北", new Mean(1, 0.5), Mean.of(0));

        byte[] pdf = new ChartPlotter().draw(plot, COLUMN, "pdf", warnings::add);

        assertThat(warnings)
                .satisfiesExactly(
                        zero -> assertThat(zero).contains("1 of the marks"),
                        letter -> assertThat(letter).contains("lacks letters"));
        try (PDDocument read = Loader.loadPDF(pdf)) {
            PDResources resources = read.getPage(0).getResources();
            assertThat(resources
                            .getFont(resources.getFontNames().iterator().next())
                            .isEmbedded())
                    .isTrue();
            assertThat(read.getPage(0).getMediaBox().getWidth()).isCloseTo(252, within(0.01f));
            assertThat(new PDFTextStripper().getText(read)).contains("α ?", "Load");
        }
        assertThat(new ChartPlotter().draw(plot, COLUMN, "pdf", warnings::add)).isEqualTo(pdf);
    }
}
