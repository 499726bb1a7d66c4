package io.evt.core.result;

/** Checks of settings. Each returns its argument or throws a {@link SettingException}; none lets NaN through. */
public final class Require {
    private Require() {}

    /** Returns a value strictly between 0 and 1. */
    public static double probability(String name, double value) {
        if (!(value > 0 && value < 1)) {
            throw new SettingException("%{setting} must lie strictly between 0 and 1, but is %{value}.", name, value);
        }
        return value;
    }

    /** Returns a finite value above 0. */
    public static double positive(String name, double value) {
        if (!(value > 0 && Double.isFinite(value))) {
            throw new SettingException("%{setting} must be a positive number, but is %{value}.", name, value);
        }
        return value;
    }

    /** Returns a value that is neither infinite nor NaN. */
    public static double finite(String name, double value) {
        if (!Double.isFinite(value)) {
            throw new SettingException("%{setting} must be a finite number, but is %{value}.", name, value);
        }
        return value;
    }

    /** Returns a count that is no smaller than {@code minimum}. */
    public static int atLeast(String name, int value, int minimum) {
        if (value < minimum) {
            throw new SettingException(
                    "%{setting} must be at least %{minimum}, but is %{value}.", name, minimum, value);
        }
        return value;
    }
}
