package io.evt.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** An {@code evt serve} of the test's own, in a process of its own. */
final class Served implements AutoCloseable {
    private static final Pattern ADDRESS = Pattern.compile("http://127\\.0\\.0\\.1:(\\d+)/#token=(\\w+)");

    final Process process;
    final String address;
    final int port;
    final String token;

    /** Starts the image's launcher, with a folder as both its working and its temporary one. */
    Served(Path folder, String... options) throws IOException {
        this(Path.of(System.getProperty("evt.launcher", ImageIT.LAUNCHER.toString())), folder, options);
    }

    Served(Path launcher, Path folder, String... options) throws IOException {
        ProcessBuilder builder = new ProcessBuilder(
                Stream.concat(Stream.of(launcher.toString(), "serve", "--port", "0"), Stream.of(options))
                        .toList());
        builder.environment().put("EVT_JAVA_OPTS", "-Djava.io.tmpdir=" + Files.createDirectories(folder));
        process = builder.directory(folder.toFile())
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        address = process.inputReader().readLine();
        Matcher parts = ADDRESS.matcher(String.valueOf(address));
        assertThat(parts.matches()).as(address).isTrue();
        port = Integer.parseInt(parts.group(1));
        token = parts.group(2);
    }

    HttpRequest.Builder request(String path) {
        return HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + port + path))
                .version(HttpClient.Version.HTTP_1_1)
                .header("Authorization", "Bearer " + token);
    }

    /** Returns the start of a request, for a test that sends what a well-behaved client would not. */
    String head(String path, long length) {
        return "POST " + path + " HTTP/1.1\r\nHost: 127.0.0.1:" + port + "\r\nAuthorization: Bearer " + token
                + "\r\nConnection: close\r\nContent-Length: " + length + "\r\n\r\n";
    }

    @Override
    public void close() {
        process.destroy();
        process.onExit().join();
    }
}
