package org.hoplab.plotter.jfreechart;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.geom.Rectangle2D;
import java.io.StringWriter;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;

/** Writes a drawing as SVG, whose text stays text. */
final class SvgFile {
    private final XMLStreamWriter xml;
    private final Set<String> clips = new HashSet<>();

    private SvgFile(XMLStreamWriter xml) {
        this.xml = xml;
    }

    static byte[] write(Drawing drawing) {
        StringWriter text = new StringWriter();
        try {
            new SvgFile(XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(text)).document(drawing);
        } catch (XMLStreamException e) {
            throw new IllegalStateException(e);
        }
        return (text + "\n").getBytes(StandardCharsets.UTF_8);
    }

    private void document(Drawing drawing) throws XMLStreamException {
        xml.writeStartElement("svg");
        xml.writeDefaultNamespace("http://www.w3.org/2000/svg");
        xml.writeAttribute("width", numbers(drawing.width() * drawing.scale()) + "pt");
        xml.writeAttribute("height", numbers(drawing.height() * drawing.scale()) + "pt");
        xml.writeAttribute("viewBox", numbers(0, 0, drawing.width(), drawing.height()));
        xml.writeAttribute("font-family", "'Liberation Sans', Arial, Helvetica, sans-serif");
        xml.writeAttribute("stroke-linejoin", "round");
        for (Drawing.Item item : drawing.items()) {
            xml.writeCharacters("\n");
            if (item.clip().isPresent()) {
                startClip(item.clip().get());
            }
            if (item instanceof Drawing.Figure figure) {
                figure(figure);
            } else if (item instanceof Drawing.Text text) {
                text(text);
            }
            if (item.clip().isPresent()) {
                xml.writeEndElement();
            }
        }
        xml.writeEndDocument();
        xml.close();
    }

    /** A clip is named by its rectangle, so that the plots of one page cannot take each other's. */
    private void startClip(Rectangle2D clip) throws XMLStreamException {
        String id = "clip_"
                + numbers(clip.getX(), clip.getY(), clip.getWidth(), clip.getHeight())
                        .replace(' ', '_');
        if (clips.add(id)) {
            xml.writeStartElement("clipPath");
            xml.writeAttribute("id", id);
            xml.writeEmptyElement("path");
            xml.writeAttribute("d", path(Segment.of(clip)));
            xml.writeEndElement();
        }
        xml.writeStartElement("g");
        xml.writeAttribute("clip-path", "url(#" + id + ")");
    }

    private void figure(Drawing.Figure figure) throws XMLStreamException {
        xml.writeEmptyElement("path");
        xml.writeAttribute("d", path(Segment.of(figure.shape())));
        if (figure.stroke().isEmpty()) {
            paint("fill", figure.colour());
            return;
        }
        BasicStroke stroke = figure.stroke().get();
        xml.writeAttribute("fill", "none");
        paint("stroke", figure.colour());
        xml.writeAttribute("stroke-width", numbers(stroke.getLineWidth()));
        float[] dashes = stroke.getDashArray();
        if (dashes != null) {
            xml.writeAttribute(
                    "stroke-dasharray",
                    numbers(IntStream.range(0, dashes.length)
                            .mapToDouble(index -> dashes[index])
                            .toArray()));
        }
    }

    private void text(Drawing.Text text) throws XMLStreamException {
        double[] matrix = new double[6];
        text.place().getMatrix(matrix);
        xml.writeStartElement("text");
        xml.writeAttribute("transform", "matrix(" + numbers(matrix) + ")");
        xml.writeAttribute("font-size", numbers(text.size()));
        paint("fill", text.colour());
        xml.writeCharacters(text.text());
        xml.writeEndElement();
    }

    private void paint(String attribute, Color colour) throws XMLStreamException {
        xml.writeAttribute(attribute, "#" + HexFormat.of().toHexDigits(colour.getRGB(), 6));
        if (colour.getAlpha() < 255) {
            xml.writeAttribute(attribute + "-opacity", numbers(colour.getAlpha() / 255.0));
        }
    }

    private static String path(List<Segment> segments) {
        return segments.stream()
                .map(segment -> segment.verb()
                        + numbers(segment.numbers().stream()
                                .mapToDouble(Float::doubleValue)
                                .toArray()))
                .collect(Collectors.joining());
    }

    private static String numbers(double... values) {
        return DoubleStream.of(values)
                .mapToObj(value -> BigDecimal.valueOf(Math.round(100 * value), 2)
                        .stripTrailingZeros()
                        .toPlainString())
                .collect(Collectors.joining(" "));
    }
}
