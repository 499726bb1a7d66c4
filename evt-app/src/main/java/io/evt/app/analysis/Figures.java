package io.evt.app.analysis;

import io.evt.core.result.Estimate;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;

/** Numbers as people read them, the same in every locale. */
public final class Figures {
    private Figures() {}

    /** Returns a number to four significant digits; a whole number, or the whole part of a large one, in full. */
    public static String of(double value) {
        return of(value, 4);
    }

    public static String of(double value, int digits) {
        if (Double.isNaN(value)) {
            return "-";
        }
        if (Double.isInfinite(value)) {
            return value > 0 ? "infinity" : "-infinity";
        }
        double size = Math.abs(value);
        if (size >= 1e12 || (size < 1e-6 && size > 0)) {
            return String.format(Locale.ROOT, "%." + (digits - 1) + "e", value);
        }
        if (value == Math.rint(value) || size >= Math.pow(10, digits - 1)) {
            return Long.toString(Math.round(value));
        }
        return BigDecimal.valueOf(value).round(new MathContext(digits)).toPlainString();
    }

    /** Returns enough digits to tell an estimate from the ends of its interval. */
    public static int digitsFor(Estimate estimate, int fewest) {
        double ratio = Math.abs(estimate.value()) / (estimate.upper() - estimate.lower());
        return ratio > 1 && ratio < 1e12 ? Math.max(fewest, 2 + (int) Math.ceil(Math.log10(ratio))) : fewest;
    }

    /** Returns "1.2 to 3.4", or nothing if there is no interval. */
    public static String interval(Estimate estimate, int digits) {
        return estimate.hasInterval() ? of(estimate.lower(), digits) + " to " + of(estimate.upper(), digits) : "";
    }

    /** Returns "2.3 (1.2 to 3.4)", or the value alone. */
    public static String withInterval(Estimate estimate, int fewest) {
        int digits = digitsFor(estimate, fewest);
        return of(estimate.value(), digits) + (estimate.hasInterval() ? " (" + interval(estimate, digits) + ")" : "");
    }

    /** Returns a level such as 0.995 as "99.5%". */
    public static String percent(double share) {
        return BigDecimal.valueOf(100 * share)
                        .round(new MathContext(8))
                        .stripTrailingZeros()
                        .toPlainString() + "%";
    }

    /** Returns one cell of a table. */
    public static String cell(Object cell) {
        return cell instanceof Double number
                ? of(number)
                : cell instanceof Boolean flag ? (flag ? "yes" : "no") : cell.toString();
    }

    /** Returns a name such as {@code logLikelihood} as words. */
    public static String words(String name) {
        return switch (name) {
            case "var" -> "VaR";
            case "es" -> "ES";
            case "varAmount" -> "VaR amount";
            case "esAmount" -> "ES amount";
            case "m1", "m2", "m3", "m4", "aic" -> name.toUpperCase(Locale.ROOT);
            case "pKupiec" -> "p Kupiec";
            case "pIndependence" -> "p indep.";
            case "pConditionalCoverage" -> "p cond. cov.";
            case "pShortfall" -> "p ES";
            case "trafficLight" -> "Basel";
            case "andersonDarling" -> "Anderson-Darling";
            case "pAndersonDarling" -> "p Anderson-Darling";
            case "ljungBox" -> "Ljung-Box";
            case "pLjungBox" -> "p Ljung-Box";
            default ->
                name.contains(".")
                        ? name
                        : name.replaceAll("(?<=[a-z])(?=[A-Z])", " ").toLowerCase(Locale.ROOT);
        };
    }
}
