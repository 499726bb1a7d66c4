package io.evt.core.result;

import java.util.Objects;

/** The data cannot support the analysis, or its fit failed. Thrown in place of a number that would be wrong. */
public final class AnalysisException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final String code;

    /** Creates the exception; the arguments are those of {@link Warning#of}. */
    public AnalysisException(String code, String pattern, Object... arguments) {
        super(Warning.of(code, pattern, arguments).message());
        this.code = code;
    }

    /** Creates the exception from a cause that was recorded earlier. */
    public AnalysisException(Warning cause) {
        this(cause.code(), "%s", cause.message());
    }

    /** Returns a stable lower-case name for the cause, such as {@code too-few-values}. */
    public String code() {
        return code;
    }

    /** Returns the cause as a warning, for a result that goes on without this part. */
    public Warning toWarning() {
        return new Warning(code, Objects.requireNonNull(getMessage()));
    }
}
