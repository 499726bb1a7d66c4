package io.evt.app.command;

import io.evt.analysis.Request;
import io.evt.core.result.SettingException;
import io.evt.core.series.Blocking;
import java.time.Month;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** How the series is cut into blocks. */
final class BlockOptions {
    private static final Map<String, Integer> MONTHS = Map.of("month", 1, "quarter", 3, "year", 12);

    @Option(
            names = "--block",
            paramLabel = "N|month|quarter|year",
            order = 12,
            description = "Take the maxima of blocks. Without it, a law of maxima takes the values as they are.")
    @Nullable
    String block;

    @Option(
            names = "--first-month",
            paramLabel = "M",
            order = 13,
            description = "The month in which the year starts, such as 10 or oct for water years.")
    @Nullable
    String firstMonth;

    @Option(
            names = "--min-coverage",
            paramLabel = "SHARE",
            order = 14,
            description = "The share of a block that must be observed (default: 0.95).")
    @Nullable
    Double minCoverage;

    Request applyTo(Request request) {
        if (block == null) {
            if (firstMonth != null || minCoverage != null) {
                throw new SettingException("--first-month and --min-coverage need --block.");
            }
            return request;
        }
        Integer months = MONTHS.get(block.toLowerCase(Locale.ROOT));
        if (months == null && !block.matches("\\d{1,9}")) {
            throw new SettingException("--block must be a count, month, quarter or year, but is '%s'.", block);
        }
        Blocking blocking = months != null ? Blocking.ofMonths(months) : Blocking.ofCount(Integer.parseInt(block));
        blocking = firstMonth == null ? blocking : blocking.withFirstMonth(month(firstMonth));
        return request.withBlocks(minCoverage == null ? blocking : blocking.withMinCoverage(minCoverage));
    }

    private static Month month(String text) {
        return Arrays.stream(Month.values())
                .filter(month -> text.matches("0?" + month.getValue())
                        || (text.length() >= 3 && month.name().startsWith(text.toUpperCase(Locale.ROOT))))
                .findFirst()
                .orElseThrow(() -> new SettingException(
                        "--first-month must be a number from 1 to 12 or a month's name, but is '%s'.", text));
    }
}
