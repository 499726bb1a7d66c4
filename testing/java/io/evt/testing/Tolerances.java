package io.evt.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

/** The project's tolerances, in one place. */
public final class Tolerances {
    private Tolerances() {}

    public static void assertRelative(double actual, double expected, double tolerance) {
        assertThat(actual).isCloseTo(expected, within(tolerance * Math.abs(expected)));
    }

    public static void assertClosedForm(double actual, double expected) {
        assertRelative(actual, expected, 1e-8);
    }

    public static void assertFitted(double actual, double expected) {
        assertRelative(actual, expected, 1e-4);
    }

    /** A maximum may be lower by 1e-6, beyond the rounding of a reference printed to nine digits. */
    public static void assertLikelihood(double actual, double expected) {
        double rounding = 0.5 * Math.pow(10, Math.floor(Math.log10(Math.abs(expected))) - 8);
        assertThat(actual).isBetween(expected - 1e-6 - rounding, expected + 1e-4);
    }
}
