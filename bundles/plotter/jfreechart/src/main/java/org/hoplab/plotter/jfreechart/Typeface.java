package org.hoplab.plotter.jfreechart;

import static java.util.Objects.requireNonNull;

import java.awt.Font;
import java.awt.FontMetrics;
import java.awt.Graphics;
import java.awt.font.FontRenderContext;
import java.awt.font.LineMetrics;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import org.apache.fontbox.ttf.CmapLookup;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;

/**
 * Liberation Sans, which PDFBox brings, and which has the widths of Helvetica and Arial. Java would measure text with
 * the system's fonts, which a server may lack and which differ between machines. So the fonts made here measure
 * themselves.
 */
final class Typeface {
    private static final String RESOURCE = "/org/apache/pdfbox/resources/ttf/LiberationSans-Regular.ttf";

    /** As parts of the size. */
    private static final float ASCENT = 0.905f;

    private static final float DESCENT = 0.212f;

    private final TrueTypeFont file;
    private final CmapLookup glyphs;

    Typeface() {
        try (InputStream in = requireNonNull(Typeface.class.getResourceAsStream(RESOURCE), RESOURCE)) {
            file = new TTFParser().parse(new RandomAccessReadBuffer(in));
            glyphs = file.getUnicodeCmapLookup();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    TrueTypeFont file() {
        return file;
    }

    boolean has(int letter) {
        return glyphs.getGlyphId(letter) != 0;
    }

    /** A letter that it lacks is taken to be square, as those of Chinese are. */
    double width(String text, double size) {
        try {
            double width = 0;
            for (int letter : text.codePoints().toArray()) {
                width += has(letter) ? file.getAdvanceWidth(glyphs.getGlyphId(letter)) : file.getUnitsPerEm();
            }
            return width * size / file.getUnitsPerEm();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    Font font(int size) {
        return new Font("Liberation Sans", Font.PLAIN, size) {
            @Override
            public LineMetrics getLineMetrics(String text, FontRenderContext context) {
                return new Line(text.length(), getSize());
            }

            @Override
            public Rectangle2D getStringBounds(String text, FontRenderContext context) {
                return bounds(text, getSize());
            }
        };
    }

    FontMetrics metrics(Font measured) {
        int size = measured.getSize();
        return new FontMetrics(font(size)) {
            @Override
            public int getAscent() {
                return Math.round(ASCENT * size);
            }

            @Override
            public int getDescent() {
                return Math.round(DESCENT * size);
            }

            @Override
            public int stringWidth(String text) {
                return (int) Math.round(width(text, size));
            }

            @Override
            public Rectangle2D getStringBounds(String text, Graphics context) {
                return bounds(text, size);
            }
        };
    }

    private Rectangle2D bounds(String text, int size) {
        return new Rectangle2D.Double(0, -ASCENT * size, width(text, size), (ASCENT + DESCENT) * size);
    }

    private static final class Line extends LineMetrics {
        private final int letters;
        private final int size;

        Line(int letters, int size) {
            this.letters = letters;
            this.size = size;
        }

        @Override
        public int getNumChars() {
            return letters;
        }

        @Override
        public float getAscent() {
            return ASCENT * size;
        }

        @Override
        public float getDescent() {
            return DESCENT * size;
        }

        @Override
        public float getLeading() {
            return 0;
        }

        @Override
        public float getHeight() {
            return getAscent() + getDescent();
        }

        @Override
        public int getBaselineIndex() {
            return Font.ROMAN_BASELINE;
        }

        @Override
        public float[] getBaselineOffsets() {
            return new float[] {0, -getAscent() / 2, -getAscent()};
        }

        @Override
        public float getStrikethroughOffset() {
            return -getAscent() / 3;
        }

        @Override
        public float getStrikethroughThickness() {
            return getUnderlineThickness();
        }

        @Override
        public float getUnderlineOffset() {
            return getDescent() / 2;
        }

        @Override
        public float getUnderlineThickness() {
            return size / 16f;
        }
    }
}
