package org.hoplab.plotter.jfreechart;

import java.awt.AlphaComposite;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.FontMetrics;
import java.awt.Graphics;
import java.awt.GraphicsConfiguration;
import java.awt.Image;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.awt.image.ImageObserver;
import java.awt.image.RenderedImage;
import java.awt.image.renderable.RenderableImage;
import java.util.List;
import java.util.Optional;
import org.apache.xmlgraphics.java2d.AbstractGraphics2D;
import org.apache.xmlgraphics.java2d.GraphicContext;

/** Takes down the shapes and the text that JFreeChart draws. Our charts have no images, and clip only to rectangles. */
final class Recorder extends AbstractGraphics2D {
    private final Typeface typeface;
    private final List<Drawing.Item> items;

    Recorder(Typeface typeface, List<Drawing.Item> items) {
        this(typeface, items, new GraphicContext());
    }

    private Recorder(Typeface typeface, List<Drawing.Item> items, GraphicContext state) {
        super(false);
        this.typeface = typeface;
        this.items = items;
        gc = state;
    }

    @Override
    public void draw(Shape shape) {
        add(shape, Optional.of((BasicStroke) getStroke()));
    }

    @Override
    public void fill(Shape shape) {
        add(shape, Optional.empty());
    }

    private void add(Shape shape, Optional<BasicStroke> stroke) {
        if (!shape.getPathIterator(null).isDone()) {
            items.add(new Drawing.Figure(getTransform().createTransformedShape(shape), stroke, colour(), clip()));
        }
    }

    /** Characters that XML forbids, or that would break the line, become question marks. */
    @Override
    public void drawString(String text, float x, float y) {
        AffineTransform place = getTransform();
        place.translate(x, y);
        if (!text.isEmpty()) {
            String printable = text.replaceAll("[\\p{Cc}\\p{Cs}\\x{fffe}\\x{ffff}]", "?");
            items.add(new Drawing.Text(printable, place, getFont().getSize(), colour(), clip()));
        }
    }

    private Color colour() {
        Color colour = (Color) getPaint();
        float opacity = getComposite() instanceof AlphaComposite blend ? blend.getAlpha() : 1;
        return new Color(colour.getRed(), colour.getGreen(), colour.getBlue(), Math.round(opacity * colour.getAlpha()));
    }

    private Optional<Rectangle2D> clip() {
        return Optional.ofNullable(getClip())
                .map(shape -> getTransform().createTransformedShape(shape).getBounds2D());
    }

    @Override
    public FontMetrics getFontMetrics(Font font) {
        return typeface.metrics(font);
    }

    @Override
    public Graphics create() {
        return new Recorder(typeface, items, (GraphicContext) gc.clone());
    }

    @Override
    public void dispose() {}

    @Override
    public boolean drawImage(Image image, int x, int y, ImageObserver observer) {
        throw noPixels();
    }

    @Override
    public boolean drawImage(Image image, int x, int y, int width, int height, ImageObserver observer) {
        throw noPixels();
    }

    @Override
    public void drawRenderedImage(RenderedImage image, AffineTransform place) {
        throw noPixels();
    }

    @Override
    public void drawRenderableImage(RenderableImage image, AffineTransform place) {
        throw noPixels();
    }

    @Override
    public void copyArea(int x, int y, int width, int height, int dx, int dy) {
        throw noPixels();
    }

    @Override
    public void setXORMode(Color colour) {
        throw noPixels();
    }

    @Override
    public GraphicsConfiguration getDeviceConfiguration() {
        throw noPixels();
    }

    private static UnsupportedOperationException noPixels() {
        return new UnsupportedOperationException("a plot has no pixels");
    }
}
