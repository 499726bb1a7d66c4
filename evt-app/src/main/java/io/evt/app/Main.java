package io.evt.app;

import io.evt.app.command.Evt;
import io.evt.app.output.Console;
import io.evt.core.diagnosis.Log;
import io.evt.io.SeriesReader;
import java.io.ByteArrayInputStream;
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
        startSooner(arguments);
        System.exit(Evt.run(
                new Console(System.in, writer(FileDescriptor.out), writer(FileDescriptor.err), isTerminal()),
                arguments));
    }

    /** Most of a short run goes on loading classes. */
    private static void startSooner(String[] arguments) {
        System.setProperty(Log.UNWANTED, Boolean.toString(System.getenv("EVT_LOG") == null));
        System.setProperty("picocli.converters.excludes", "java\\.(sql|time)\\..*");
        if (arguments.length > 1) {
            // A class, not a lambda: the first lambda is itself slow to link.
            Thread rehearsal = new Thread(new Rehearsal(), "rehearsal");
            rehearsal.setDaemon(true);
            rehearsal.start();
        }
    }

    /** Reads a small table while the options are parsed, so that the reader is loaded when the user's file comes. */
    private static final class Rehearsal implements Runnable {
        @Override
        public void run() {
            byte[] table = "year,value\n2001,1.5\n2002,2.5\n2003,0.5\n".getBytes(StandardCharsets.UTF_8);
            SeriesReader.withDefaults()
                    .read(new ByteArrayInputStream(table), "rehearsal")
                    .subject();
        }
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
