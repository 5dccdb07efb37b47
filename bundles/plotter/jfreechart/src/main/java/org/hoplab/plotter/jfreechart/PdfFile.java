package org.hoplab.plotter.jfreechart;

import java.awt.BasicStroke;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.apache.pdfbox.pdfwriter.compress.CompressParameters;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.apache.pdfbox.pdmodel.graphics.state.PDExtendedGraphicsState;
import org.apache.pdfbox.util.Matrix;

/** Writes a drawing as a PDF of one page. Its font is embedded, as publishers ask. */
final class PdfFile {
    private final Typeface typeface;
    private final Consumer<String> warnings;
    private final Map<Integer, PDExtendedGraphicsState> opacities = new HashMap<>();

    PdfFile(Typeface typeface, Consumer<String> warnings) {
        this.typeface = typeface;
        this.warnings = warnings;
    }

    byte[] write(Drawing drawing) {
        try (PDDocument document = new PDDocument()) {
            float scale = (float) drawing.scale();
            float height = (float) drawing.height() * scale;
            PDPage page = new PDPage(new PDRectangle((float) drawing.width() * scale, height));
            document.addPage(page);
            // Else the file would differ with the time.
            document.setDocumentId(0L);
            PDFont font = PDType0Font.load(document, typeface.file(), true);
            try (PDPageContentStream content = new PDPageContentStream(document, page)) {
                content.transform(new Matrix(scale, 0, 0, -scale, 0, height));
                content.setLineJoinStyle(BasicStroke.JOIN_ROUND);
                for (Drawing.Item item : drawing.items()) {
                    content.saveGraphicsState();
                    prepare(content, item);
                    if (item instanceof Drawing.Figure figure) {
                        figure(content, figure);
                    } else if (item instanceof Drawing.Text text) {
                        text(content, text, font);
                    }
                    content.restoreGraphicsState();
                }
            }
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            // Compressed objects need a newer PDF than LaTeX includes without a warning.
            document.save(bytes, CompressParameters.NO_COMPRESSION);
            return bytes.toByteArray();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void prepare(PDPageContentStream content, Drawing.Item item) throws IOException {
        if (item.clip().isPresent()) {
            Rectangle2D clip = item.clip().get();
            content.addRect(
                    (float) clip.getX(), (float) clip.getY(), (float) clip.getWidth(), (float) clip.getHeight());
            content.clip();
        }
        float[] rgb = item.colour().getRGBColorComponents(null);
        content.setStrokingColor(rgb[0], rgb[1], rgb[2]);
        content.setNonStrokingColor(rgb[0], rgb[1], rgb[2]);
        if (item.colour().getAlpha() < 255) {
            content.setGraphicsStateParameters(
                    opacities.computeIfAbsent(item.colour().getAlpha(), alpha -> {
                        PDExtendedGraphicsState state = new PDExtendedGraphicsState();
                        state.setStrokingAlphaConstant(alpha / 255f);
                        state.setNonStrokingAlphaConstant(alpha / 255f);
                        return state;
                    }));
        }
    }

    private static void figure(PDPageContentStream content, Drawing.Figure figure) throws IOException {
        if (figure.stroke().isPresent()) {
            BasicStroke stroke = figure.stroke().get();
            content.setLineWidth(stroke.getLineWidth());
            if (stroke.getDashArray() != null) {
                content.setLineDashPattern(stroke.getDashArray(), 0);
            }
        }
        for (Segment segment : Segment.of(figure.shape())) {
            List<Float> at = segment.numbers();
            switch (segment.verb()) {
                case 'M' -> content.moveTo(at.get(0), at.get(1));
                case 'L' -> content.lineTo(at.get(0), at.get(1));
                case 'C' -> content.curveTo(at.get(0), at.get(1), at.get(2), at.get(3), at.get(4), at.get(5));
                default -> content.closePath();
            }
        }
        if (figure.stroke().isPresent()) {
            content.stroke();
        } else {
            content.fill();
        }
    }

    private void text(PDPageContentStream content, Drawing.Text text, PDFont font) throws IOException {
        String shown = text.text()
                .codePoints()
                .mapToObj(letter -> typeface.has(letter) ? Character.toString(letter) : "?")
                .collect(Collectors.joining());
        if (!shown.equals(text.text())) {
            warnings.accept("the PDF's font lacks letters of '" + text.text() + "'; an SVG can show them");
        }
        AffineTransform upright = new AffineTransform(text.place());
        upright.scale(1, -1);
        content.beginText();
        content.setFont(font, (float) text.size());
        content.setTextMatrix(new Matrix(upright));
        content.showText(shown);
        content.endText();
    }
}
