package io.evt.core.result;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;

/**
 * A reason to distrust a result.
 *
 * @param code a stable lower-case name for programs, such as {@code few-exceedances}
 * @param message a sentence that names the cause and the remedy
 */
public record Warning(String code, String message) {

    /** Creates a warning from a {@link String#format} pattern, in which a double must be {@code %s}: it gets six digits. */
    public static Warning of(String code, String pattern, Object... arguments) {
        Object[] readable = arguments.clone();
        for (int i = 0; i < readable.length; i++) {
            if (readable[i] instanceof Double number && Double.isFinite(number)) {
                BigDecimal rounded =
                        BigDecimal.valueOf(number).round(new MathContext(6)).stripTrailingZeros();
                readable[i] = Math.abs(rounded.scale()) > 12 ? rounded.toString() : rounded.toPlainString();
            }
        }
        return new Warning(code, String.format(Locale.ROOT, pattern, readable));
    }
}
