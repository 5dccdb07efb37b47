package org.hoplab.plotter.jfreechart;

import java.util.Set;
import java.util.function.Consumer;
import org.hoplab.api.report.Plot;
import org.hoplab.api.report.Plotter;
import org.osgi.service.component.annotations.Component;

/** JFreeChart lays a plot out as a {@link Drawing}, which is then written in the wanted format. */
@Component
public final class ChartPlotter implements Plotter {
    private static final String PDF = "pdf";

    @Override
    public Set<String> formats() {
        return Set.of("svg", PDF);
    }

    @Override
    public byte[] draw(Plot plot, Layout layout, String format, Consumer<String> warnings) {
        // JFreeChart asks Swing for a colour, which would else try to reach the display that DISPLAY names.
        System.getProperties().putIfAbsent("java.awt.headless", "true");
        Typeface typeface = new Typeface();
        Drawing drawing = new Charts(plot, layout, typeface, warnings).draw();
        return format.equals(PDF) ? new PdfFile(typeface, warnings).write(drawing) : SvgFile.write(drawing);
    }
}
