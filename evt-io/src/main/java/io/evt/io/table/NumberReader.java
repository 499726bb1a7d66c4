package io.evt.io.table;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Reads the numbers of one pass over a file, and watches whether they bear out the decimal mark that it assumes. */
final class NumberReader {
    private final DecimalMark mark;
    private final Set<String> missingTexts;
    private final double[] missingNumbers;

    /** Whether the mark is known: given, or shown by a number that the other mark cannot read. */
    private boolean settled;

    /** The first number whose value depends on the mark, while that is not settled. */
    private @Nullable String doubtful;

    private boolean percentages;

    NumberReader(DecimalMark mark, boolean settled, List<String> missing) {
        this.mark = mark;
        this.settled = settled;
        this.missingTexts = missing.stream()
                .map(text -> text.strip().toLowerCase(Locale.ROOT))
                .collect(Collectors.toSet());
        this.missingNumbers = missing.stream()
                .mapToDouble(text -> DecimalMark.POINT.parse(text.strip()))
                .filter(Double::isFinite)
                .toArray();
    }

    /** Returns the number in a cell; NaN if it is missing, and infinity if it is anything else. */
    double read(Row row, int column) {
        int from = row.start(column);
        int to = row.end(column);
        double value = from == to ? Double.NaN : mark.parse(row.chars, from, to);
        if (Double.isNaN(value)) {
            String text = row.text(column);
            if (Cells.isMissing(text) || missingTexts.contains(text.toLowerCase(Locale.ROOT))) {
                return Double.NaN;
            }
            if (!settled && !Double.isNaN(mark.other().parse(text))) {
                throw new Reinterpretation(false);
            }
            return Double.POSITIVE_INFINITY;
        }
        if (!settled) {
            double other = mark.other().parse(row.chars, from, to);
            settled = Double.isNaN(other);
            doubtful = settled ? null : doubtful == null && other != value ? row.text(column) : doubtful;
        }
        percentages |= row.chars[to - 1] == '%';
        for (double missing : missingNumbers) {
            value = value == missing ? Double.NaN : value;
        }
        return value;
    }

    /** Returns a number that the whole file left open to two readings, such as 1,234. */
    Optional<String> doubtful() {
        return Optional.ofNullable(doubtful);
    }

    boolean sawPercentages() {
        return percentages;
    }
}
