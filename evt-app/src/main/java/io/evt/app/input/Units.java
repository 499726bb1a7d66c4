package io.evt.app.input;

import io.evt.core.result.SettingException;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What the values of a series are measured in. It changes how amounts are worded, and no number but a position's money.
 *
 * @param name the symbol of a named unit; for an unknown one, the column whose unit it is
 */
public record Units(Units.Kind kind, String name) {
    private static final String CURRENCIES = "USD|EUR|GBP|CHF|JPY|CAD|AUD|DKK|SEK|NOK";
    private static final String UNMISTAKABLE =
            "mm|cm|inches|ft|cfs|cumecs|mph|knots|hPa|degC|degF|kWh|MWh|MW|ppm|ppb|" + CURRENCIES;
    private static final String IN_BRACKETS =
            "k?m|in|kg|K|\u00b0 ?[CF]|(m|ft)[3\u00b3]/s|[lm]/s|km/h|mm/(h|d|day)|\\p{Sc}";

    /** A header such as "Flow (m3/s)" or "rain_mm". Only known units count, since brackets also hold tickers and notes. */
    private static final Pattern IN_HEADER = Pattern.compile(".*(?:[(\\[](?<bracketed>" + UNMISTAKABLE + "|"
            + IN_BRACKETS + ")[)\\]]|[_ ](?<suffix>" + UNMISTAKABLE + "))");

    /** How an amount is written. */
    public enum Kind {
        /** Returns as fractions, which are worded as percentages. */
        FRACTION,
        PERCENT,
        NAMED,
        UNKNOWN
    }

    public static Units unknown(String column) {
        return new Units(Kind.UNKNOWN, column);
    }

    /**
     * Returns the units that the user named.
     *
     * @throws SettingException if they do not suit the kind of series
     */
    public static Units given(String text, Orientation orientation) {
        if (orientation.kind() == Orientation.Kind.LOG_RETURNS) {
            throw new SettingException("The log returns of --prices have no unit, so leave out --units.");
        }
        if (orientation.kind() != Orientation.Kind.RETURNS) {
            return new Units(Kind.NAMED, text.strip());
        }
        return switch (text.toLowerCase(Locale.ROOT)) {
            case "fraction" -> new Units(Kind.FRACTION, "");
            case "percent", "%" -> new Units(Kind.PERCENT, "");
            default ->
                throw new SettingException("With --returns, --units must be fraction or percent, but is '%s'.", text);
        };
    }

    /** Returns the units that the kind of series, or the column's header, shows. */
    static Units of(String column, Orientation orientation) {
        if (orientation.kind() == Orientation.Kind.LOG_RETURNS) {
            return new Units(Kind.FRACTION, "");
        }
        Matcher header = IN_HEADER.matcher(column);
        if (orientation.kind() == Orientation.Kind.RETURNS || !header.matches()) {
            return unknown(column);
        }
        String symbol = header.group(header.group("suffix") == null ? "bracketed" : "suffix");
        // In a sentence, "in" would read as a word.
        return new Units(Kind.NAMED, symbol.equals("in") ? "inches" : symbol);
    }
}
