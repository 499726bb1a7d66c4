package io.evt.core.diagnosis;

import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import org.slf4j.spi.SLF4JServiceProvider;

/**
 * The debug log, through slf4j. With no provider slf4j complains on standard error, so it is then not started at all. It
 * is started only by the first entry, since that takes a noticeable part of a short run.
 */
public final class Log {
    /** The system property by which a program says that its log shows no debug entries, so that none starts it. */
    public static final String UNWANTED = "evt.quiet";

    private static final boolean STARTED = start();

    private Log() {}

    /** Other threads wait for this, as for any class's initialiser; slf4j would complain if they logged meanwhile. */
    private static boolean start() {
        return !Boolean.getBoolean(UNWANTED) && hasProvider() && LoggerFactory.getILoggerFactory() != null;
    }

    private static boolean hasProvider() {
        try {
            return System.getProperty(LoggerFactory.PROVIDER_PROPERTY_KEY) != null
                    || ServiceLoader.load(SLF4JServiceProvider.class, LoggerFactory.class.getClassLoader()).stream()
                            .findAny()
                            .isPresent();
        } catch (ServiceConfigurationError e) {
            return false;
        }
    }

    /** Logs a message, which is made only if it is shown, and any failure behind it. */
    public static void debug(Class<?> source, Supplier<String> message, @Nullable Throwable failure) {
        if (STARTED && LoggerFactory.getLogger(source).isDebugEnabled()) {
            LoggerFactory.getLogger(source).debug(message.get(), failure);
        }
    }
}
