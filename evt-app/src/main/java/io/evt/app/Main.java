package io.evt.app;

import io.evt.app.command.Evt;
import io.evt.app.output.Console;
import io.evt.core.diagnosis.Log;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;

/** The entry point of the {@code evt} command. */
public final class Main {
    private Main() {}

    public static void main(String[] arguments) {
        // Results are written to the descriptor itself, so whatever a plugin prints cannot get among them.
        System.setOut(System.err);
        loadLess();
        System.exit(Evt.run(
                new Console(System.in, writer(FileDescriptor.out), writer(FileDescriptor.err), isTerminal()),
                arguments));
    }

    /** Most of a short run goes on loading classes. */
    private static void loadLess() {
        System.setProperty(Log.UNWANTED, Boolean.toString(System.getenv("EVT_LOG") == null));
        System.setProperty("picocli.converters.excludes", "java\\.(sql|time)\\..*");
    }

    /** The shell launcher says whether standard error is a terminal. On Windows, Java's own guess must do. */
    @SuppressWarnings("SystemConsoleNull") // Console.isTerminal is newer than Java 17
    private static boolean isTerminal() {
        return System.getProperty("evt.terminal") == null
                ? System.console() != null
                : Boolean.getBoolean("evt.terminal");
    }

    /** Writes UTF-8 whatever the locale. */
    private static PrintWriter writer(FileDescriptor descriptor) {
        return new PrintWriter(new FileOutputStream(descriptor), false, StandardCharsets.UTF_8);
    }
}
