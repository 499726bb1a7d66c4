package io.evt.io.table;

import io.evt.io.column.Times;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoField;
import java.time.temporal.TemporalAccessor;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads the dates of one pass over a file, and watches whether they bear out the order of day and month. */
final class DateReader {
    static final long UNREADABLE = Long.MIN_VALUE;

    private static final String CLOCK =
            "(\\d{1,2}):(\\d\\d)(?::(\\d\\d)(?:[.,](\\d+))?)?\\h?([ap]m)?\\h?(?:z|utc|gmt|[ecmp][sd]t|ces?t)?(?:([+-])(\\d\\d):?(\\d\\d)?)?";
    static final Pattern CLOCK_ALONE = Pattern.compile(CLOCK, Pattern.CASE_INSENSITIVE);
    private static final Pattern STAMP = Pattern.compile("(.*?[\\d.])(?:t|,?\\h+|_)" + CLOCK);
    private static final Pattern WEEKDAY = Pattern.compile("^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*\\.?,?\\h+");
    private static final Pattern FIELDS = Pattern.compile(
            "(\\d{1,4}|\\p{L}{3,9})(?:st|nd|rd|th)?([-/., ]{1,2}|(?<=\\d)(?=\\p{L})|(?<=\\p{L})(?=\\d))(\\d{1,4}|\\p{L}{3,9})(?:st|nd|rd|th)?(?:(?:[-/., ]{1,2}|(?<=\\p{L}))(\\d{1,4}))?\\.?");
    private static final Pattern WHOLE = Pattern.compile("\\d{1,4}(\\.0)?");
    private static final Pattern PERIOD = Pattern.compile("(\\d{4})[- ]?([qm])(\\d\\d?)");
    private static final List<String> MONTHS = List.of(
            "jan",
            "feb",
            "mar|m\u00e4r|mrz",
            "apr",
            "may|mai",
            "jun",
            "jul",
            "aug",
            "sep",
            "oct|okt",
            "nov",
            "dec|dez");

    /** Two-digit years from this one up are of the 1900s. */
    private static final int PIVOT = 50;

    private final @Nullable DateTimeFormatter format;
    private final boolean dayFirst;
    private final boolean useOffsets;
    private boolean settled;
    private @Nullable String doubtful;
    private boolean shortYears;
    private @Nullable Long firstOffset;

    /** Creates a reader. Unless offsets are used, each time stays on its local clock, as daily stamps must. */
    DateReader(@Nullable DateTimeFormatter format, boolean dayFirst, boolean settled, boolean useOffsets) {
        this.format = format;
        this.dayFirst = dayFirst;
        this.settled = settled;
        this.useOffsets = useOffsets;
    }

    static boolean couldRead(String text) {
        return new DateReader(null, true, true, false).read(text) != UNREADABLE
                || new DateReader(null, false, true, false).read(text) != UNREADABLE;
    }

    /** Returns a date that the whole column left open to two readings, such as 01/02/2020. */
    Optional<String> doubtful() {
        return Optional.ofNullable(settled ? null : doubtful);
    }

    boolean sawShortYears() {
        return shortYears;
    }

    long read(Row row, int column) {
        int from = row.start(column);
        int length = row.end(column) - from;
        char[] c = row.chars;
        // Nearly all long files are in ISO form, which is read without making a string.
        if (format == null
                && (length == 10 || length == 16 || length == 19)
                && c[from + 4] == '-'
                && c[from + 7] == '-') {
            long clock = length == 10
                    ? 0
                    : c[from + 13] != ':' || (length == 19 && c[from + 16] != ':')
                            ? -1
                            : clock(
                                    digits(c, from + 11, 2),
                                    digits(c, from + 14, 2),
                                    length == 19 ? digits(c, from + 17, 2) : 0);
            long day = day(digits(c, from, 4), digits(c, from + 5, 2), digits(c, from + 8, 2));
            if (clock >= 0 && day != UNREADABLE) {
                return day + clock;
            }
        }
        return read(row.text(column));
    }

    private static int digits(char[] chars, int from, int count) {
        int value = 0;
        for (int i = from; i < from + count; i++) {
            value = chars[i] >= '0' && chars[i] <= '9' && value >= 0 ? 10 * value + chars[i] - '0' : -1;
        }
        return value;
    }

    private static long clock(int hour, int minute, int second) {
        return (hour | minute | second) < 0 || hour > 24 || minute > 59 || second > 60
                ? -1
                : (3600L * hour + 60L * minute + second) * Times.SECOND;
    }

    /** Returns the start of a day; a month or day of 0 is unknown, and taken as the first. */
    static long day(int year, int month, int day) {
        if ((year | month | day) < 0
                || year > 9999
                || month > 12
                || day > YearMonth.of(year, Math.max(1, month)).lengthOfMonth()) {
            return UNREADABLE;
        }
        return Times.of(LocalDate.of(year, Math.max(1, month), Math.max(1, day)));
    }

    long read(String text) {
        if (text.length() > 60 || text.isEmpty()) {
            return UNREADABLE;
        }
        if (format == null && text.length() <= 13 && text.indexOf(':') < 0 && Character.isDigit(text.charAt(0))) {
            return date(text.toLowerCase(Locale.ROOT)); // it has neither a weekday nor a clock to look for
        }
        if (format != null) {
            return formatted(format, text);
        }
        String lower = WEEKDAY.matcher(text.toLowerCase(Locale.ROOT)).replaceFirst("");
        Matcher stamp = STAMP.matcher(lower);
        if (!stamp.matches()) {
            return date(lower);
        }
        int hour = Integer.parseInt(stamp.group(2));
        hour = stamp.group(6) == null
                ? hour
                : hour > 12 ? -1 : hour % 12 + (stamp.group(6).equals("pm") ? 12 : 0);
        long clock = clock(
                hour, Integer.parseInt(stamp.group(3)), stamp.group(4) == null ? 0 : Integer.parseInt(stamp.group(4)));
        long day = date(stamp.group(1));
        if (clock < 0 || day == UNREADABLE) {
            return UNREADABLE;
        }
        long offset = !useOffsets || stamp.group(7) == null
                ? 0
                : (stamp.group(7).equals("-") ? -60L : 60L)
                        * (60 * Integer.parseInt(stamp.group(8))
                                + (stamp.group(9) == null ? 0 : Integer.parseInt(stamp.group(9))));
        firstOffset = firstOffset == null ? Long.valueOf(offset) : firstOffset;
        return day + clock + fraction(stamp.group(5)) - (offset - firstOffset) * Times.SECOND;
    }

    /** Returns the microseconds of the digits after a second's decimal mark. */
    private static long fraction(@Nullable String digits) {
        return digits == null ? 0 : Long.parseLong((digits + "00000").substring(0, 6));
    }

    private static long formatted(DateTimeFormatter format, String text) {
        try {
            TemporalAccessor parsed = format.parse(text);
            ToIntFunction<ChronoField> field = name -> parsed.isSupported(name) ? parsed.get(name) : 0;
            long day = day(
                    parsed.get(ChronoField.YEAR),
                    field.applyAsInt(ChronoField.MONTH_OF_YEAR),
                    field.applyAsInt(ChronoField.DAY_OF_MONTH));
            return day == UNREADABLE
                    ? day
                    : day
                            + field.applyAsInt(ChronoField.SECOND_OF_DAY) * Times.SECOND
                            + field.applyAsInt(ChronoField.MICRO_OF_SECOND);
        } catch (DateTimeException e) {
            return UNREADABLE;
        }
    }

    private long date(String text) {
        // Some programs write whole numbers, and so years, as 1923.0.
        String whole = text.endsWith(".0") ? text.substring(0, text.length() - 2) : text;
        if (!whole.isEmpty() && whole.length() <= 13 && whole.chars().allMatch(c -> c >= '0' && c <= '9')) {
            return number(Long.parseLong(whole), whole.length());
        }
        Matcher period = PERIOD.matcher(text);
        if (period.matches()) {
            int number = Integer.parseInt(period.group(3));
            return day(Integer.parseInt(period.group(1)), period.group(2).equals("q") ? 3 * number - 2 : number, 1);
        }
        Matcher fields = FIELDS.matcher(text);
        return fields.matches()
                ? fields(
                        fields.group(1),
                        fields.group(3),
                        fields.group(4),
                        fields.group(2).startsWith("."),
                        text)
                : UNREADABLE;
    }

    /** Reads a year, a spreadsheet's serial day, yyyymm, yyyymmdd, or seconds or milliseconds since 1970. */
    private static long number(long value, int length) {
        return switch (length) {
            case 4 -> day((int) value, 1, 1);
            case 5 -> Times.of(LocalDate.of(1899, 12, 30).plusDays(value));
            case 6 -> day((int) value / 100, (int) value % 100, 1);
            case 8 -> day((int) value / 10_000, (int) value / 100 % 100, (int) value % 100);
            case 9, 10 -> value * Times.SECOND;
            case 12, 13 -> value * 1000;
            default -> UNREADABLE;
        };
    }

    private long fields(String first, String second, @Nullable String third, boolean dotted, String text) {
        boolean yearFirst = first.length() == 4 && Character.isDigit(first.charAt(0));
        if (third == null) {
            String year = yearFirst ? first : second;
            return year.length() == 4 && !dotted ? day(year(year), month(yearFirst ? second : first), 1) : UNREADABLE;
        }
        if (yearFirst) {
            return day(year(first), month(second), Integer.parseInt(third));
        }
        boolean named = !Character.isDigit(first.charAt(0)) || !Character.isDigit(second.charAt(0));
        if (named || dotted) {
            // With dots the day always comes first.
            boolean monthFirst = !Character.isDigit(first.charAt(0));
            String dayText = monthFirst ? second : first;
            return Character.isDigit(dayText.charAt(0))
                    ? day(year(third), month(monthFirst ? first : second), Integer.parseInt(dayText))
                    : UNREADABLE;
        }
        long assumed = day(year(third), month(dayFirst ? second : first), month(dayFirst ? first : second));
        if (!settled) {
            long other = day(year(third), month(dayFirst ? first : second), month(dayFirst ? second : first));
            if (assumed == UNREADABLE && other != UNREADABLE) {
                throw new Reinterpretation(true);
            }
            settled = assumed != UNREADABLE && other == UNREADABLE;
            doubtful = doubtful == null && other != assumed ? text : doubtful;
        }
        return assumed;
    }

    private int year(String text) {
        if (!Character.isDigit(text.charAt(0)) || text.length() % 2 != 0) {
            return -1;
        }
        int year = Integer.parseInt(text);
        shortYears |= text.length() == 2;
        return text.length() == 4 ? year : year + (year < PIVOT ? 2000 : 1900);
    }

    /** Returns a number as it stands, and a month's name as its number; −1 for anything else. */
    static int month(String text) {
        if (WHOLE.matcher(text).matches()) {
            return (int) Double.parseDouble(text);
        }
        String start = text.substring(0, Math.min(3, text.length())).toLowerCase(Locale.ROOT);
        return IntStream.range(0, 12)
                .filter(i -> start.length() == 3 && MONTHS.get(i).contains(start))
                .map(i -> i + 1)
                .findFirst()
                .orElse(-1);
    }
}
