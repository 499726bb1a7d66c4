package io.evt.io.date;

import static org.assertj.core.api.Assertions.assertThat;

import io.evt.core.resampling.Seeds;
import io.evt.core.series.CalendarSystem;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Locale;
import java.util.random.RandomGenerator;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DateTextTest {
    private static long read(DateText reader, String text) {
        return reader.read(text.toCharArray(), 0, text.length());
    }

    private static DateText reader() {
        return new DateText(CalendarSystem.GREGORIAN, true, true, new ZoneShift(true));
    }

    /** Many rows of a day in a row, as in a long file, against java.time. Each is on the clock of the first. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "uuuu-MM-dd'T'HH:mm:ss.SSSSSSXXX",
                "uuuu-MM-dd HH:mm:ss.SSSSSSxxx",
                "uuuu-MM-dd'T'HH:mm:ss.SSSSSSxx",
                "dd/MM/uuuu HH:mm:ss.SSSSSSXXX",
                "EEE, dd MMM uuuu HH:mm:ss.SSSSSSXXX",
                "d.M.uuuu H:mm:ss.SSSSSSxxx",
                "dd/MM/uuuu hh:mm:ss.SSSSSS axxx"
            })
    void theShortCutsReadWhatWasWritten(String pattern) {
        DateTimeFormatter format = DateTimeFormatter.ofPattern(pattern, Locale.ENGLISH);
        RandomGenerator random = Seeds.stream(1, 0);
        DateText reader = reader();
        Instant time = Instant.parse("2023-12-30T00:00:00Z");
        read(reader, format.format(time.atOffset(ZoneOffset.UTC)));
        for (int row = 0; row < 2000; row++) {
            time = time.plus(random.nextLong(3_600_000_000L), ChronoUnit.MICROS);
            String text = format.format(time.atOffset(ZoneOffset.ofTotalSeconds(1800 * random.nextInt(-3, 4))));
            assertThat(read(reader, text)).as(text).isEqualTo(ChronoUnit.MICROS.between(Instant.EPOCH, time));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"25:00", "10:61", "10:00:0x", "10:00Q", "10:00+0x:00", "10:00:00."})
    void aFaultyClockAfterAGoodOneIsUnreadable(String clock) {
        for (String day : List.of("2024-03-05T", "05/03/2024 ")) {
            DateText reader = reader();
            assertThat(read(reader, day + "09:00")).isNotEqualTo(Times.UNREADABLE);
            assertThat(read(reader, day + clock)).isEqualTo(Times.UNREADABLE);
        }
    }
}
