package io.evt.app.command;

import io.evt.core.result.Result;
import io.evt.core.result.SettingException;
import java.util.Arrays;
import java.util.stream.Collectors;

/** Reads a choice as results spell it, such as {@code l-moments}. */
final class Spellings {
    private Spellings() {}

    static <E extends Enum<E>> E parse(String option, String text, E[] constants) {
        return Arrays.stream(constants)
                .filter(constant -> Result.spelling(constant).equalsIgnoreCase(text))
                .findFirst()
                .orElseThrow(() -> new SettingException(
                        "%s must be one of %s, but is '%s'.",
                        option,
                        Arrays.stream(constants).map(Result::spelling).collect(Collectors.joining(", ")),
                        text));
    }
}
