package org.hoplab.scenario.text;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import org.hoplab.api.InputException;

/** Gets a source's bytes, unzipped. It measures them before it keeps any, so what is past a limit takes no memory. */
final class Bytes {
    static final int MEGABYTE = 1_000_000;
    private static final int MAX_LINE = 16_000_000;
    private static final int CHUNK = 8192;
    private static final int HEAD = 4;

    @FunctionalInterface
    private interface Opener {
        InputStream open() throws IOException;
    }

    private final Source source;
    private final ToIntFunction<String> limitByStart;
    private int maxMegabytes;
    private int line = 1;

    private Bytes(Source source, ToIntFunction<String> limitByStart) {
        this.limitByStart = limitByStart;
        maxMegabytes = limitByStart.applyAsInt("");
        this.source = source;
    }

    /**
     * The exception for a source that cannot be read names it and says why.
     *
     * @param limitByStart the most megabytes, given the ASCII characters that the source starts with
     */
    static byte[] of(Source source, ToIntFunction<String> limitByStart) {
        Bytes reader = new Bytes(source, limitByStart);
        try {
            return reader.read(source.isRepeatable() ? source::open : reader.drained());
        } catch (NoSuchFileException | FileNotFoundException e) {
            throw new InputException("no such file: " + source.name());
        } catch (AccessDeniedException e) {
            throw reader.unreadable("permission denied");
        } catch (EOFException | ZipException e) {
            throw new Place(source, reader.line).error("the gzip data is cut off or damaged");
        } catch (IOException e) {
            throw reader.unreadable(String.valueOf(e.getMessage()));
        }
    }

    /** A pipe can be read only once, so it has to be kept as it comes. The streams' own helpers would try to seek in it. */
    private Opener drained() throws IOException {
        List<byte[]> chunks = new ArrayList<>();
        try (InputStream in = source.open()) {
            byte[] chunk = new byte[CHUNK];
            int size = 0;
            for (int length = in.read(chunk); length >= 0; length = in.read(chunk)) {
                chunks.add(Arrays.copyOf(chunk, length));
                refuseBinary(chunks.get(0));
                size += length;
                checkSize(size);
            }
        }
        return () -> new SequenceInputStream(Collections.enumeration(
                chunks.stream().map(ByteArrayInputStream::new).toList()));
    }

    private byte[] read(Opener opener) throws IOException {
        byte[] bytes;
        try (InputStream raw = opener.open()) {
            bytes = new byte[measure(unzipped(raw))];
        }
        try (InputStream raw = opener.open();
                InputStream in = unzipped(raw)) {
            if (in.readNBytes(bytes, 0, bytes.length) < bytes.length || in.read() >= 0) {
                throw unreadable("it changed while it was read");
            }
        }
        return bytes;
    }

    private InputStream unzipped(InputStream raw) throws IOException {
        InputStream in = new BufferedInputStream(raw);
        if (startsWith(head(in), 0x1f, 0x8b)) {
            in = new BufferedInputStream(new GZIPInputStream(in, CHUNK));
        }
        refuseBinary(head(in));
        return in;
    }

    private int measure(InputStream in) throws IOException {
        in.mark(CHUNK);
        maxMegabytes = limitByStart.applyAsInt(new String(in.readNBytes(CHUNK), StandardCharsets.US_ASCII)
                .replace("\0", "")
                .replace("\ufffd", ""));
        in.reset();
        byte[] chunk = new byte[CHUNK];
        int size = 0;
        int lineStart = 0;
        for (int length = in.read(chunk); length >= 0; length = in.read(chunk)) {
            for (int i = 0; i < length; i++) {
                if (chunk[i] == '\n' || chunk[i] == '\r') {
                    line += chunk[i] == '\n' ? 1 : 0;
                    lineStart = size + i;
                }
            }
            size += length;
            checkSize(size);
            if (size - lineStart > MAX_LINE) {
                throw new Place(source, line).error("the line is longer than the limit of 16 MB");
            }
        }
        return size;
    }

    private void refuseBinary(byte[] head) {
        if (startsWith(head, 'P', 'K', 3, 4) || startsWith(head, 0xd0, 0xcf, 0x11, 0xe0)) {
            throw unreadable("it is a zip archive or a spreadsheet; unpack it, or save the sheet as CSV");
        }
        if (startsWith(head, 'B', 'Z', 'h') || startsWith(head, 0xfd, '7', 'z') || startsWith(head, 0x28, 0xb5, 0x2f)) {
            throw unreadable("it is compressed, and not with gzip; unpack it");
        }
        if (startsWith(head, 0, 0, 0, 0)) {
            throw Decoder.notText(source);
        }
    }

    private static byte[] head(InputStream in) throws IOException {
        in.mark(HEAD);
        byte[] head = in.readNBytes(HEAD);
        in.reset();
        return head;
    }

    static boolean startsWith(byte[] bytes, int... start) {
        return bytes.length >= start.length
                && IntStream.range(0, start.length).allMatch(i -> bytes[i] == (byte) start[i]);
    }

    private void checkSize(int size) {
        if (size > maxMegabytes * MEGABYTE) {
            throw tooLarge(source, maxMegabytes);
        }
    }

    static InputException tooLarge(Source source, int maxMegabytes) {
        return new InputException(
                "cannot read " + source.name() + ": it is larger than the limit of " + maxMegabytes + " MB, unzipped");
    }

    private InputException unreadable(String cause) {
        return new InputException("cannot read " + source.name() + ": " + cause);
    }
}
