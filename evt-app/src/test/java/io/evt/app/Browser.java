package io.evt.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.net.http.WebSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;

/** A headless Chromium of the test's own, driven through its DevTools protocol with real pointer and key events. */
final class Browser implements AutoCloseable {
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final Duration PATIENCE = Duration.ofSeconds(60);

    private final Process process;
    private final WebSocket socket;
    private final Path downloads;
    private final Map<Integer, CompletableFuture<JsonNode>> waiting = new ConcurrentHashMap<>();
    private final List<String> complaints = new CopyOnWriteArrayList<>();
    private int calls;

    /** Returns the command that starts Chromium with nothing in the background, and skips the test if there is none. */
    static List<String> command(Path profile) {
        Optional<Path> program = Arrays.stream(System.getenv("PATH").split(File.pathSeparator, -1))
                .map(directory -> Path.of(directory, "chromium"))
                .filter(Files::isExecutable)
                .findFirst();
        assumeTrue(program.isPresent(), "Skipped: chromium is not on the PATH");
        List<String> command = new ArrayList<>(List.of(program.get().toString(), "--user-data-dir=" + profile));
        command.addAll(
                Call.words(
                        "--headless --disable-gpu --disable-quic --no-first-run --disable-background-networking --disable-component-update --disable-sync"));
        command.addAll(System.getProperty("user.name").equals("root") ? List.of("--no-sandbox") : List.of());
        return command;
    }

    Browser(Path folder) throws Exception {
        List<String> command = command(folder.resolve("profile"));
        command.addAll(List.of("--remote-debugging-port=0", "about:blank"));
        process = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .start();
        Path portFile = folder.resolve("profile/DevToolsActivePort");
        until(
                "the browser's port",
                () -> Files.exists(portFile) && Files.readAllLines(portFile).size() > 1);
        HttpClient client = HttpClient.newHttpClient();
        URI newTab =
                URI.create("http://127.0.0.1:" + Files.readAllLines(portFile).get(0) + "/json/new");
        JsonNode tab = JSON.readTree(client.send(
                        HttpRequest.newBuilder(newTab)
                                .PUT(HttpRequest.BodyPublishers.noBody())
                                .build(),
                        HttpResponse.BodyHandlers.ofString())
                .body());
        socket = client.newWebSocketBuilder()
                .buildAsync(URI.create(tab.get("webSocketDebuggerUrl").textValue()), new Listener())
                .join();
        downloads = Files.createDirectory(folder.resolve("downloads"));
        send("Runtime.enable", Map.of());
        send("Log.enable", Map.of());
        send("Browser.setDownloadBehavior", Map.of("behavior", "allow", "downloadPath", downloads.toString()));
        resize(1280, 900);
    }

    private final class Listener implements WebSocket.Listener {
        private final StringBuilder text = new StringBuilder();

        @Override
        public CompletionStage<?> onText(WebSocket from, CharSequence part, boolean last) {
            text.append(part);
            if (last) {
                try {
                    receive(JSON.readTree(text.toString()));
                } catch (IOException e) {
                    complaints.add(e.toString());
                }
                text.setLength(0);
            }
            from.request(1);
            return null;
        }

        private void receive(JsonNode message) {
            String event = message.path("method").asText();
            if (message.has("id")) {
                waiting.remove(message.get("id").intValue()).complete(message);
            } else if (Set.of("Runtime.exceptionThrown", "Runtime.consoleAPICalled", "Log.entryAdded")
                            .contains(event)
                    && !message.at("/params/entry/level").asText().equals("verbose")) {
                complaints.add(message.get("params").toString());
            }
        }
    }

    private JsonNode send(String method, Map<String, ?> parameters) throws Exception {
        CompletableFuture<JsonNode> reply = new CompletableFuture<>();
        waiting.put(++calls, reply);
        socket.sendText(JSON.writeValueAsString(Map.of("id", calls, "method", method, "params", parameters)), true)
                .join();
        JsonNode message = reply.get(PATIENCE.toSeconds(), TimeUnit.SECONDS);
        assertThat(message.has("error")).as("%s gave %s", method, message).isFalse();
        return message.get("result");
    }

    /** Returns whatever the console has shown. */
    List<String> complaints() {
        return List.copyOf(complaints);
    }

    void open(String address) throws Exception {
        send("Page.navigate", Map.of("url", address));
    }

    void resize(int width, int height) throws Exception {
        send(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", width, "height", height, "deviceScaleFactor", 1, "mobile", false));
    }

    /** Returns the value of some script, in which {@code $} finds an element and {@code $$} all of them. */
    JsonNode evaluate(String script) throws Exception {
        String scoped =
                "{ const $ = (s) => document.querySelector(s); const $$ = (s) => [...document.querySelectorAll(s)]; "
                        + script + " }";
        JsonNode result =
                send("Runtime.evaluate", Map.of("expression", scoped, "returnByValue", true, "awaitPromise", true));
        assertThat(result.has("exceptionDetails"))
                .as("%s gave %s", script, result)
                .isFalse();
        return result.at("/result/value");
    }

    String text(String selector) throws Exception {
        return evaluate("$(`" + selector + "`)?.innerText ?? ''").asText();
    }

    private void until(String what, Callable<Boolean> condition) throws Exception {
        for (long start = System.nanoTime(); !condition.call(); Thread.sleep(20)) {
            assertThat(Duration.ofNanos(System.nanoTime() - start))
                    .as("the wait for %s, with the complaints %s", what, complaints)
                    .isLessThan(PATIENCE);
        }
    }

    void await(String condition) throws Exception {
        until(condition, () -> evaluate("Boolean(" + condition + ")").booleanValue());
    }

    void awaitText(String selector, String words) throws Exception {
        until(words + " in " + selector, () -> text(selector).contains(words));
    }

    /** Brings an element into view, and returns the point that lies at these shares of its width and height. */
    double[] point(String selector, double across, double down) throws Exception {
        await("$(`" + selector + "`)?.offsetWidth");
        JsonNode box = evaluate("$(`" + selector + "`).scrollIntoView({ block: 'center' }); $(`" + selector
                + "`).getBoundingClientRect().toJSON()");
        return new double[] {
            box.get("x").doubleValue() + across * box.get("width").doubleValue(),
            box.get("y").doubleValue() + down * box.get("height").doubleValue()
        };
    }

    /** Sends a {@code mousePressed}, {@code mouseMoved} or {@code mouseReleased} of the left button. */
    void mouse(String type, double... point) throws Exception {
        send(
                "Input.dispatchMouseEvent",
                Map.of(
                        "type",
                        type,
                        "x",
                        point[0],
                        "y",
                        point[1],
                        "button",
                        "left",
                        "buttons",
                        type.equals("mouseReleased") ? 0 : 1,
                        "clickCount",
                        1));
    }

    void click(String selector) throws Exception {
        double[] middle = point(selector, 0.5, 0.5);
        mouse("mousePressed", middle);
        mouse("mouseReleased", middle);
    }

    void drag(double[] from, double[] to) throws Exception {
        int steps = 12;
        mouse("mousePressed", from);
        for (int step = 1; step <= steps; step++) {
            mouse("mouseMoved", from[0] + (to[0] - from[0]) * step / steps, from[1] + (to[1] - from[1]) * step / steps);
        }
        mouse("mouseReleased", to);
    }

    void press(String key, int code) throws Exception {
        send(
                "Input.dispatchKeyEvent",
                Map.of(
                        "type",
                        "keyDown",
                        "key",
                        key,
                        "windowsVirtualKeyCode",
                        code,
                        "text",
                        key.equals("Enter") ? "\r" : ""));
        send("Input.dispatchKeyEvent", Map.of("type", "keyUp", "key", key, "windowsVirtualKeyCode", code));
    }

    /** Types over what a field holds. */
    void type(String selector, String text) throws Exception {
        click(selector);
        evaluate("$(`" + selector + "`).select()");
        send("Input.insertText", Map.of("text", text));
    }

    void choose(String selector, String value) throws Exception {
        await("$(`" + selector + " option[value='" + value + "']`)");
        evaluate("$(`" + selector + "`).value = '" + value + "'; $(`" + selector
                + "`).dispatchEvent(new Event('change'))");
    }

    void upload(String selector, Path file) throws Exception {
        String element = send("Runtime.evaluate", Map.of("expression", "document.querySelector('" + selector + "')"))
                .at("/result/objectId")
                .textValue();
        send("DOM.setFileInputFiles", Map.of("objectId", element, "files", List.of(file.toString())));
    }

    /** Returns a file once it has been saved. */
    Path downloaded(String name) throws Exception {
        until(name, () -> downloads.resolve(name).toFile().length() > 0);
        return downloads.resolve(name);
    }

    /** Saves a picture of the whole page, if the property {@code evt.screenshots} names a folder for it. */
    void picture(String name) throws Exception {
        String folder = System.getProperty("evt.screenshots");
        if (folder != null) {
            evaluate("window.scrollTo(0, 0); new Promise((done) => setTimeout(done, 400))");
            Map<String, Object> whole = Map.of(
                    "x",
                    0,
                    "y",
                    0,
                    "width",
                    evaluate("innerWidth"),
                    "height",
                    evaluate("document.documentElement.scrollHeight"),
                    "scale",
                    1);
            String data = send("Page.captureScreenshot", Map.of("captureBeyondViewport", true, "clip", whole))
                    .get("data")
                    .textValue();
            Files.write(
                    Files.createDirectories(Path.of(folder)).resolve(name + ".png"),
                    Base64.getDecoder().decode(data));
        }
    }

    @Override
    public void close() {
        List<ProcessHandle> helpers = process.descendants().toList();
        socket.abort();
        process.destroy();
        process.onExit().join();
        helpers.forEach(ProcessHandle::destroyForcibly);
    }
}
