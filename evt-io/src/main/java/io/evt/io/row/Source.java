package io.evt.io.row;

import io.evt.core.result.AnalysisException;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Reader;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.HexFormat;

/** A file that can be read more than once. Streams and pipes are first copied to a temporary file. */
public final class Source implements AutoCloseable {
    private static final int BUFFER = 1 << 16;

    private final String name;
    private final Path path;
    private final boolean temporary;

    private Source(String name, Path path, boolean temporary) {
        this.name = name;
        this.path = path;
        this.temporary = temporary;
    }

    /** Opens a file. */
    public static Source of(Path file) throws IOException {
        if (Files.isDirectory(file)) {
            throw new AnalysisException("no-file", "%{source} is a folder. Name a file in it.", file);
        }
        if (!Files.isRegularFile(file)) {
            try (InputStream pipe = Files.newInputStream(file)) {
                return copyOf(file.toString(), pipe);
            }
        }
        checkSize(Files.size(file));
        return new Source(file.toString(), file, false);
    }

    private static void checkSize(long bytes) {
        if (bytes > Limits.FILE_BYTES) {
            throw Limits.exceeded(
                    "it has more than " + (Limits.FILE_BYTES >> 30) + " GB",
                    "Split it, or keep only the columns that are needed.");
        }
    }

    /** Takes the rest of a stream, which is left open. */
    public static Source copyOf(String name, InputStream in) throws IOException {
        return copyOf(name, out -> {
            byte[] buffer = new byte[BUFFER];
            long total = 0;
            for (int read = in.readNBytes(buffer, 0, BUFFER); read > 0; read = in.readNBytes(buffer, 0, BUFFER)) {
                out.write(buffer, 0, read);
                checkSize(total += read);
                // An endless stream of zeros need not fill the disk to be known as no table.
                if (total == BUFFER && Arrays.equals(buffer, new byte[BUFFER])) {
                    break;
                }
            }
        });
    }

    /** Takes the rest of some text, whose reader is left open. */
    public static Source copyOf(String name, Reader in) throws IOException {
        return copyOf(name, out -> {
            Writer text = new OutputStreamWriter(out, StandardCharsets.UTF_8);
            char[] buffer = new char[BUFFER];
            long total = 0;
            for (int read = in.read(buffer); read >= 0; read = in.read(buffer)) {
                text.write(buffer, 0, read);
                checkSize(total += read);
            }
            text.flush();
        });
    }

    private interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    private static Source copyOf(String name, Content content) throws IOException {
        Path copy = Files.createTempFile("evt", ".input");
        copy.toFile().deleteOnExit();
        try (OutputStream out = Files.newOutputStream(copy)) {
            content.writeTo(out);
        } catch (IOException | RuntimeException e) {
            Files.deleteIfExists(copy);
            throw e;
        }
        return new Source(name, copy, true);
    }

    /** Returns its name in messages. */
    public String name() {
        return name;
    }

    public Path path() {
        return path;
    }

    /** Opens the content, unpacked if it is gzip. */
    InputStream open() throws IOException {
        InputStream in = new BufferedInputStream(Files.newInputStream(path), BUFFER);
        in.mark(2);
        boolean gzip = in.read() == 0x1f && in.read() == 0x8b;
        in.reset();
        return gzip ? Limits.unpacking(new GzipMembers(in), Files.size(path), Limits.FILE_BYTES) : in;
    }

    /** Returns the SHA-256 of the bytes. */
    public String checksum() throws IOException {
        try (DigestInputStream in =
                new DigestInputStream(Files.newInputStream(path), MessageDigest.getInstance("SHA-256"))) {
            in.transferTo(OutputStream.nullOutputStream());
            return HexFormat.of().formatHex(in.getMessageDigest().digest());
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every Java runtime has SHA-256", e);
        }
    }

    public byte[] head(int bytes) throws IOException {
        try (InputStream in = open()) {
            return in.readNBytes(bytes);
        }
    }

    @Override
    public void close() throws IOException {
        if (temporary) {
            Files.deleteIfExists(path);
        }
    }
}
