package org.hoplab.repository;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.HttpURLConnection;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.UnknownHostException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Locale;
import org.hoplab.api.InputException;

/** Where a repository is: a folder, or a web server. Nothing is read from outside that folder, or from another server. */
final class Address {
    private static final long MOST_INDEX_BYTES = 64L << 20;
    private static final long MOST_JAR_BYTES = 1L << 30;
    private static final int MOST_REDIRECTS = 5;
    private static final int TIMEOUT_MS = 20_000;
    private static final int BUFFER_BYTES = 1 << 16;

    /** Where the index was found, after any redirects: the URLs in it are relative to that. */
    private URI index;

    private Address(URI index) {
        this.index = index;
    }

    /** Takes a path or a URL, of the repository's folder or of its index. */
    static Address of(String given) {
        try {
            if (given.matches("(?i)https?://.*")) {
                URI url = new URI(given);
                if (url.getHost() == null) {
                    throw new URISyntaxException(given, "it names no host");
                }
                String path = url.getRawPath();
                return new Address(
                        path.endsWith(".xml") ? url : url.resolve(path.replaceAll("/+$", "") + "/" + Index.FILE));
            }
            if (given.matches("(?i)(?!file:)[a-z][a-z\\d+.-]+://.*")) {
                throw new URISyntaxException(given, "only http, https and file are read");
            }
            Path path = given.startsWith("file:") ? Path.of(new URI(given.replace(" ", "%20"))) : Path.of(given);
            return new Address((Files.isRegularFile(path) ? path : path.resolve(Index.FILE))
                    .toAbsolutePath()
                    .normalize()
                    .toUri());
        } catch (URISyntaxException | IllegalArgumentException e) {
            throw new InputException("--repository: not a folder or a URL (" + e.getMessage() + ")");
        }
    }

    byte[] readIndex() {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try {
            index = copy(index, bytes, MOST_INDEX_BYTES);
        } catch (IOException e) {
            throw new InputException("cannot read " + this + ": " + reason(e)
                    + (e instanceof NoSuchFileException ? "; 'hoplab index DIR' writes it" : ""));
        }
        return bytes.toByteArray();
    }

    /** Writes a bundle's jar to a file, and checks it against the hash in the index. */
    void fetch(Artifact artifact, Path file) throws IOException {
        if (!artifact.hash().matches("\\p{XDigit}{64}")) {
            throw new InputException(this + " gives no SHA-256 hash for " + artifact);
        }
        try (OutputStream out = Files.newOutputStream(file)) {
            copy(inside(index, artifact.url()), out, MOST_JAR_BYTES);
        } catch (IOException e) {
            throw new InputException("cannot copy " + artifact.url() + " from the repository: " + reason(e));
        }
        if (!Artifact.sha256(file).equals(artifact.hash())) {
            throw new InputException(artifact.url() + " does not have the SHA-256 hash that " + this
                    + " gives; it is damaged, or was changed after it was indexed");
        }
    }

    /** Returns where it was read from in the end. */
    private URI copy(URI source, OutputStream out, long limit) throws IOException {
        if (isLocal()) {
            if (!Files.isRegularFile(Path.of(source))) {
                throw new NoSuchFileException(source.toString());
            }
            try (InputStream in = Files.newInputStream(Path.of(source))) {
                transfer(in, out, limit);
            }
            return source;
        }
        URI next = source;
        for (int redirects = 0; redirects <= MOST_REDIRECTS; redirects++) {
            HttpURLConnection http = (HttpURLConnection) next.toURL().openConnection();
            http.setInstanceFollowRedirects(false);
            http.setConnectTimeout(TIMEOUT_MS);
            http.setReadTimeout(TIMEOUT_MS);
            try {
                int status = http.getResponseCode();
                if (status == HttpURLConnection.HTTP_OK) {
                    transfer(http.getInputStream(), out, limit);
                    return next;
                }
                if (status / 100 != 3 || http.getHeaderField("Location") == null) {
                    throw new IOException("the server answers with status " + status);
                }
                next = inside(next, http.getHeaderField("Location"));
            } finally {
                http.disconnect();
            }
        }
        throw new IOException("the server redirects more than " + MOST_REDIRECTS + " times");
    }

    private static void transfer(InputStream in, OutputStream out, long limit) throws IOException {
        byte[] buffer = new byte[BUFFER_BYTES];
        long total = 0;
        for (int length = in.read(buffer); length >= 0; length = in.read(buffer)) {
            total += length;
            if (total > limit) {
                throw new IOException("it is larger than the limit of " + (limit >> 20) + " MB");
            }
            out.write(buffer, 0, length);
        }
    }

    /** Resolves a reference from an index or a redirect, and refuses it if it leads elsewhere. */
    private URI inside(URI base, String reference) throws IOException {
        try {
            URI target = base.resolve(reference).normalize();
            if (originOf(target).equals(originOf(index))
                    && (!isLocal() || Path.of(target).normalize().startsWith(Path.of(index.resolve("."))))) {
                return target;
            }
        } catch (IllegalArgumentException e) {
            throw new IOException("'" + reference + "' is not a valid URL", e);
        }
        throw new IOException("it leads to " + reference + ", outside the address that was given");
    }

    private static String originOf(URI url) {
        String scheme = String.valueOf(url.getScheme()).toLowerCase(Locale.ROOT);
        int usualPort = scheme.equals("https") ? 443 : 80;
        return scheme + "://" + String.valueOf(url.getHost()).toLowerCase(Locale.ROOT) + ":"
                + (url.getPort() < 0 ? usualPort : url.getPort());
    }

    private boolean isLocal() {
        return "file".equals(index.getScheme());
    }

    private static String reason(IOException e) {
        if (e instanceof NoSuchFileException) {
            return "no such file";
        }
        return e instanceof UnknownHostException ? "no such host" : String.valueOf(e.getMessage());
    }

    @Override
    public String toString() {
        return isLocal() ? Path.of(index).toString() : index.toString();
    }
}
