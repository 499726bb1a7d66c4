package io.evt.app;

import io.evt.app.command.Evt;
import io.evt.app.output.Console;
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
        System.exit(Evt.run(
                new Console(System.in, writer(FileDescriptor.out), writer(FileDescriptor.err), isTerminal()),
                arguments));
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
