package io.evt.app.output;

import java.util.Locale;

/** The names of values, settings and columns as people read them. */
public final class Headings {
    private Headings() {}

    /** The end of an interval stands beside its value, so in a wide table it need not repeat the name. */
    static String ofColumn(String name) {
        return name.startsWith("es") ? of(name) : of(name.replaceFirst(".+(Lower|Upper)$", "$1"));
    }

    /** Returns a name such as {@code logLikelihood} as words. */
    public static String of(String name) {
        return switch (name) {
            case "var" -> "VaR";
            case "es" -> "ES";
            case "varAmount" -> "VaR amount";
            case "esAmount" -> "ES amount";
            case "esLower" -> "ES lower";
            case "esUpper" -> "ES upper";
            case "m1" -> "sum of all (M1)";
            case "m2" -> "sum of positives (M2)";
            case "m3" -> "sum of exceedances (M3)";
            case "m4" -> "mean exceedance/theta (M4)";
            case "m3Now" -> "that sum today (M3 now)";
            case "coverageAt2" -> "at 2 years";
            case "coverageAt10" -> "at 10 years";
            case "lossPercent" -> "loss, % over L-moments";
            case "aic" -> "AIC";
            case "pKupiec" -> "p Kupiec";
            case "pIndependence" -> "p indep.";
            case "pConditionalCoverage" -> "p cond. cov.";
            case "pShortfall" -> "p ES";
            case "pDynamicQuantile" -> "p DQ";
            case "pMinimallyBiased" -> "p ES low";
            case "pDieboldMariano" -> "p DM";
            case "dieboldMariano" -> "DM";
            case "deltaAic" -> "over best";
            case "mes" -> "MES";
            case "covar" -> "CoVaR";
            case "mesByHill" -> "MES by Hill";
            case "covarByHill" -> "CoVaR by Hill";
            case "aicGain" -> "AIC gain";
            case "lSkewness" -> "L-skewness";
            case "lKurtosis" -> "L-kurtosis";
            case "frtb" -> "FRTB";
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
