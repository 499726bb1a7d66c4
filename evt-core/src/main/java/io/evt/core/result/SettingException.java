package io.evt.core.result;

/** A setting that is wrong whatever the data, such as a confidence level of 95 in place of 0.95. */
public final class SettingException extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    /** Creates the exception; the arguments are those of {@link Warning#of}. */
    public SettingException(String pattern, Object... arguments) {
        super(Warning.of("", pattern, arguments).message());
    }
}
