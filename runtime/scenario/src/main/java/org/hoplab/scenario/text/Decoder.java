package org.hoplab.scenario.text;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.util.function.Consumer;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.hoplab.api.InputException;

/** Turns a source's bytes into text with {@code \n} ending its lines, whatever its encoding. */
final class Decoder {
    /** DOS ended its files with this. */
    private static final String END_OF_FILE = "\u001a";

    private static final String FENCE = "```";
    private static final char BROKEN = '\ufffd';

    private Decoder() {}

    static String textOf(Source source, ToIntFunction<String> maxMegabytes, Consumer<String> warnings) {
        String text = decode(Bytes.of(source, maxMegabytes), source, warnings);
        if (text.indexOf('\0') >= 0) {
            throw notText(source);
        }
        // Files that were joined have a byte-order mark at each seam.
        text = text.replace("\uFEFF", "").replace("\r\n", "\n").replace('\r', '\n');
        return unfenced(text.endsWith(END_OF_FILE) ? text.substring(0, text.length() - 1) : text);
    }

    /** Text that was copied from Markdown may have its fences. Their lines stay, empty, so that the others keep their numbers. */
    private static String unfenced(String text) {
        if (!text.startsWith(FENCE) || !text.stripTrailing().endsWith("\n" + FENCE)) {
            return text;
        }
        return text.substring(text.indexOf('\n'), text.lastIndexOf(FENCE));
    }

    static InputException notText(Source source) {
        return new InputException(source.name() + " is not a text file");
    }

    private static String decode(byte[] bytes, Source source, Consumer<String> warnings) {
        Charset charset = charsetOf(bytes);
        if (isValid(bytes, charset)) {
            return new String(bytes, charset);
        }
        if (!charset.equals(StandardCharsets.UTF_8)) {
            throw new InputException(source.name() + " starts as " + charset + " text, but is cut off or damaged");
        }
        if (IntStream.range(0, bytes.length).anyMatch(i -> bytes[i] == 0)) {
            throw notText(source);
        }
        String text = new String(bytes, charset);
        long broken = text.chars().filter(c -> c == BROKEN).count();
        if (text.chars().filter(c -> c > 127).count() >= 2 * broken || Bytes.startsWith(bytes, 0xef, 0xbb, 0xbf)) {
            long line = 1
                    + text.chars()
                            .limit(text.indexOf(BROKEN))
                            .filter(c -> c == '\n')
                            .count();
            warnings.accept(
                    source.name() + ":" + line + ": a byte is not UTF-8, as the rest is; a name with it is garbled");
            return text;
        }
        warnings.accept(source.name() + " is not UTF-8; read as Windows-1252. If names look wrong, save it as UTF-8");
        return new String(bytes, Charset.forName("windows-1252"));
    }

    /** Without a byte-order mark, UTF-16 shows in the zero half of its first character. */
    private static Charset charsetOf(byte[] bytes) {
        if (Bytes.startsWith(bytes, 0xff, 0xfe, 0, 0)) {
            return Charset.forName("UTF-32LE");
        }
        if (Bytes.startsWith(bytes, 0, 0, 0xfe, 0xff)) {
            return Charset.forName("UTF-32BE");
        }
        if (Bytes.startsWith(bytes, 0xff, 0xfe) || (bytes.length > 1 && bytes[0] != 0 && bytes[1] == 0)) {
            return StandardCharsets.UTF_16LE;
        }
        if (Bytes.startsWith(bytes, 0xfe, 0xff) || (bytes.length > 1 && bytes[0] == 0 && bytes[1] != 0)) {
            return StandardCharsets.UTF_16BE;
        }
        return StandardCharsets.UTF_8;
    }

    private static boolean isValid(byte[] bytes, Charset charset) {
        CharsetDecoder decoder = charset.newDecoder();
        ByteBuffer in = ByteBuffer.wrap(bytes);
        CharBuffer discarded = CharBuffer.allocate(4096);
        CoderResult result;
        do {
            result = decoder.decode(in, discarded.clear(), true);
        } while (result.isOverflow());
        return !result.isError();
    }
}
