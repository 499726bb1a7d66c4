package io.evt.core.result;

/**
 * A reason to distrust a result, as one sentence. A {@link Notice} has the same with its facts and remedies apart.
 *
 * @param code a stable lower-case name for programs, such as {@code few-exceedances}
 * @param message a sentence that names the cause and the remedy
 */
public record Warning(String code, String message) {

    /** Creates a warning from a {@link String#format} pattern, in which a double must be {@code %s}: it gets six digits. */
    public static Warning of(String code, String pattern, Object... arguments) {
        return Notice.of(code, pattern, arguments).toWarning();
    }
}
