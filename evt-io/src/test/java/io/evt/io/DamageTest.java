package io.evt.io;

import static io.evt.io.Samples.PLAIN;
import static io.evt.io.Samples.lines;
import static io.evt.io.Samples.read;
import static io.evt.io.Samples.value;
import static org.assertj.core.api.Assertions.assertThat;

import io.evt.core.resampling.Seeds;
import io.evt.core.result.AnalysisException;
import io.evt.core.subject.SubjectSource;
import io.evt.testing.Slow;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Damaged input gives a result or a coded error, and never an exception or a hang. */
class DamageTest {
    private static final int TRIES = Integer.getInteger("evt.damage.tries", 400);
    private static final String AWKWARD = "\",;\t\n\r #.-+e%/:[]<>'=0123456789TMXW\u0663";

    static Stream<String> texts() {
        return Stream.of(
                ArchivesTest.USGS,
                ArchivesTest.WATSTORE,
                ArchivesTest.UK_MAXIMA,
                ArchivesTest.UK_DAILY,
                ArchivesTest.BUOY,
                ArchivesTest.MET_OFFICE,
                ArchivesTest.GHCN,
                "time;x\n" + lines(12, i -> (2001010100 + i) + ";" + value(i)),
                lines(12, i -> "2001  1 %2d 1230 %6s".formatted(i + 1, value(i))),
                "Water Year,Month,x\n" + lines(14, i -> "2000-01," + (i % 12 + 1) + "," + value(i)),
                "ts,site,x\n"
                        + lines(12, i -> (1_600_000_000_000L + 86_400_000L * (i / 2)) + "," + i % 2 + "," + value(i)),
                "d,x,note\n" + lines(12, i -> "1981-02-" + (19 + i) + " 12:00+01:00," + value(i) + ",\"a\nb\"")
                        + "\nyear,x\n1,2\n",
                "Year,Oct,Nov,Dec,Jan,Feb,Mar,Apr,May,Jun,Jul,Aug,Sep\n" + lines(3, i -> 1990 + i + ",2.5".repeat(12)));
    }

    private static String damaged(String text, RandomGenerator random) {
        StringBuilder damaged = new StringBuilder(text);
        for (int edits = random.nextInt(1, 6); edits > 0 && !damaged.isEmpty(); edits--) {
            int at = random.nextInt(damaged.length());
            int end = Math.min(damaged.length(), at + random.nextInt(1, 30));
            String awkward = String.valueOf(AWKWARD.charAt(random.nextInt(AWKWARD.length())));
            switch (random.nextInt(8)) {
                case 0 -> damaged.delete(at, end);
                case 1 -> damaged.insert(random.nextInt(damaged.length()), damaged.substring(at, end));
                case 2 -> damaged.insert(at, awkward.repeat(random.nextInt(1, 25)));
                case 3 -> damaged.setLength(random.nextInt(4) == 0 ? at : damaged.length());
                default -> damaged.replace(at, at + 1, awkward);
            }
        }
        return damaged.toString();
    }

    /** Returns 1 if the bytes give a series, and 0 if they are refused. */
    private static int readable(byte[] bytes, RandomGenerator random) {
        List<SeriesReader> readers = List.of(
                PLAIN,
                PLAIN,
                PLAIN.withEachColumn(),
                PLAIN.withStacking(),
                PLAIN.withTimeColumn("1"),
                PLAIN.withTimeColumn("1,2,3"),
                PLAIN.withDateFormat("yyyy-MM-dd"),
                SeriesReader.of(Preparation.ofPrices()).withEachColumn());
        try {
            for (SubjectSource source :
                    read(readers.get(random.nextInt(readers.size())), bytes).subjects()) {
                assertThat(source.subject().toString()).contains("missing");
                assertThat(source.subject().series().observedYears().orElse(1)).isPositive();
            }
            return 1;
        } catch (AnalysisException e) {
            assertThat(e.code()).isNotEmpty();
            return 0;
        } catch (RuntimeException e) {
            throw new AssertionError(new String(bytes, StandardCharsets.UTF_8), e);
        }
    }

    @ParameterizedTest
    @MethodSource("texts")
    @Timeout(120)
    @Slow
    void ofText(String text) {
        int read = IntStream.range(0, TRIES)
                .mapToObj(seed -> Seeds.stream(text.length(), seed))
                .mapToInt(random -> readable(damaged(text, random).getBytes(StandardCharsets.UTF_8), random))
                .sum();
        assertThat(read).isBetween(TRIES / 100, TRIES - TRIES / 100);
    }

    @Test
    @Timeout(120)
    void ofAWorkbooksPartsOrItsPacking() {
        int read = 0;
        for (int seed = 0; seed < 4 * TRIES; seed++) {
            RandomGenerator random = Seeds.stream(17, seed);
            Xlsx workbook = Xlsx.daily(14);
            String part = List.copyOf(workbook.parts.keySet()).get(random.nextInt(workbook.parts.size()));
            if (seed % 3 == 0) {
                workbook.parts.compute(part, (name, xml) -> damaged(xml, random));
            } else if (seed % 3 == 1) {
                // Most damage only breaks the XML, so this keeps it whole and spoils its numbers.
                workbook.parts.compute(
                        part,
                        (name, xml) -> Pattern.compile("(?<=['>])B?[\\d.]+(?=['<])")
                                .matcher(xml)
                                .replaceAll(found -> random.nextInt(20) > 0
                                        ? found.group()
                                        : List.of("", "-1", "1e300", "2147483647", "ZZZZ9", "0")
                                                .get(random.nextInt(6))));
            }
            byte[] bytes = workbook.bytes();
            bytes[random.nextInt(bytes.length)] ^= (byte) (seed % 3 == 2 ? 1 << random.nextInt(8) : 0);
            read += readable(bytes, random);
        }
        assertThat(read).isBetween(TRIES / 10, 3 * TRIES);
    }
}
