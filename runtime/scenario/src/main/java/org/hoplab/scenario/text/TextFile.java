package org.hoplab.scenario.text;

import java.io.ByteArrayInputStream;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.zip.GZIPInputStream;
import org.hoplab.api.InputException;
import org.hoplab.api.InputFile;

/** A user's file as text. This is the one place that unzips and decodes. */
public final class TextFile implements InputFile {
    private static final int MAX_BYTES = 64_000_000;
    private static final Charset WINDOWS_WESTERN = Charset.forName("windows-1252");

    private final Source source;
    private final String text;
    private final Consumer<String> warnings;

    private TextFile(Source source, String text, Consumer<String> warnings) {
        this.source = source;
        this.text = text;
        this.warnings = warnings;
    }

    /** Reads a file; the exception for one that cannot be read names it and says why. */
    public static TextFile read(Source source, Consumer<String> warnings) {
        String text = decode(bytesOf(source), source, warnings);
        if (text.indexOf('\0') >= 0) {
            throw new InputException(source.name() + " is not a text file");
        }
        String unmarked = text.startsWith("\uFEFF") ? text.substring(1) : text;
        return new TextFile(source, unmarked.replace("\r\n", "\n").replace('\r', '\n'), warnings);
    }

    private static byte[] bytesOf(Source source) {
        try (InputStream in = source.open()) {
            byte[] bytes = upToLimit(in);
            return startsWith(bytes, 0x1f, 0x8b)
                    ? upToLimit(new GZIPInputStream(new ByteArrayInputStream(bytes)))
                    : bytes;
        } catch (NoSuchFileException | FileNotFoundException e) {
            throw new InputException("no such file: " + source.name());
        } catch (AccessDeniedException e) {
            throw new InputException("cannot read " + source.name() + ": permission denied");
        } catch (IOException e) {
            throw new InputException("cannot read " + source.name() + ": "
                    + Objects.requireNonNullElse(e.getMessage(), "it is cut off"));
        }
    }

    private static byte[] upToLimit(InputStream in) throws IOException {
        byte[] bytes = in.readNBytes(MAX_BYTES);
        if (in.read() >= 0) {
            throw new IOException("it is larger than the limit of 64 MB");
        }
        return bytes;
    }

    private static String decode(byte[] bytes, Source source, Consumer<String> warnings) {
        // Without a byte-order mark, UTF-16 shows in the zero half of its first character.
        if (startsWith(bytes, 0xff, 0xfe) || (bytes.length > 1 && bytes[0] != 0 && bytes[1] == 0)) {
            return new String(bytes, StandardCharsets.UTF_16LE);
        }
        if (startsWith(bytes, 0xfe, 0xff) || (bytes.length > 1 && bytes[0] == 0 && bytes[1] != 0)) {
            return new String(bytes, StandardCharsets.UTF_16BE);
        }
        try {
            return StandardCharsets.UTF_8
                    .newDecoder()
                    .decode(ByteBuffer.wrap(bytes))
                    .toString();
        } catch (CharacterCodingException e) {
            warnings.accept(source.name() + " is not UTF-8; read as Windows-1252");
            return new String(bytes, WINDOWS_WESTERN);
        }
    }

    private static boolean startsWith(byte[] bytes, int first, int second) {
        return bytes.length > 1 && bytes[0] == (byte) first && bytes[1] == (byte) second;
    }

    public Source source() {
        return source;
    }

    @Override
    public String name() {
        return source.name();
    }

    @Override
    public String text() {
        return text;
    }

    @Override
    public Optional<List<Row>> table(List<Column> required, List<Column> optional) {
        return CsvTable.read(this, required, optional, warnings);
    }

    @Override
    public InputException error(int line, String cause) {
        return new Place(source, line).error(cause);
    }
}
