package io.evt.app.input;

import io.evt.core.result.AnalysisException;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.zip.GZIPInputStream;

/** A file that can be read more than once. Standard input and pipes are first copied to a temporary file. */
final class Source implements AutoCloseable {
    private static final int BUFFER = 1 << 16;

    final String name;
    final Path path;
    private final boolean temporary;

    private Source(String name, Path path, boolean temporary) {
        this.name = name;
        this.path = path;
        this.temporary = temporary;
    }

    static Source of(Path file, InputStream standardInput) throws IOException {
        if (file.toString().equals("-")) {
            return copyOf("Standard input", standardInput);
        }
        if (Files.isDirectory(file)) {
            throw new AnalysisException("no-file", "%s is a folder. Name a file in it.", file);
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

    private static Source copyOf(String name, InputStream in) throws IOException {
        Path copy = Files.createTempFile("evt", ".input");
        copy.toFile().deleteOnExit();
        try (OutputStream out = Files.newOutputStream(copy)) {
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
        }
        return new Source(name, copy, true);
    }

    /** Opens the content, unpacked if it is gzip. */
    InputStream open() throws IOException {
        InputStream in = new BufferedInputStream(Files.newInputStream(path), BUFFER);
        in.mark(2);
        boolean gzip = in.read() == 0x1f && in.read() == 0x8b;
        in.reset();
        return gzip ? Limits.unpacking(new GZIPInputStream(in, BUFFER), Files.size(path), Limits.FILE_BYTES) : in;
    }

    String checksum() throws IOException {
        try (DigestInputStream in =
                new DigestInputStream(Files.newInputStream(path), MessageDigest.getInstance("SHA-256"))) {
            in.transferTo(OutputStream.nullOutputStream());
            return HexFormat.of().formatHex(in.getMessageDigest().digest());
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every Java runtime has SHA-256", e);
        }
    }

    byte[] head(int bytes) throws IOException {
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
