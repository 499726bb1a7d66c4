package io.evt.io;

import static io.evt.io.Samples.PLAIN;
import static io.evt.io.Samples.day;
import static io.evt.io.Samples.lines;
import static io.evt.io.Samples.notice;
import static io.evt.io.Samples.read;
import static io.evt.io.Samples.subject;
import static io.evt.io.Samples.value;
import static org.assertj.core.api.Assertions.assertThat;

import io.evt.core.resampling.Seeds;
import io.evt.core.result.Remedy;
import io.evt.core.subject.Subject;
import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SentinelsTest {
    private static String marked(String mark, int every) {
        return "date,x\n" + lines(400, i -> day(i) + "," + (i % every == 3 ? mark : value(i)));
    }

    @ParameterizedTest
    @CsvSource({
        "99.00, 50",
        "-32767, 50",
        "-1, 50",
        "-1, 400",
        "-9999, 400",
        "999.9, 400",
        "-999.900024, 50",
        "9.96921e+36, 400",
        "1e20, 5"
    })
    void aKnownCodeFarFromTheRestIsMissingUnlessItIsKept(String mark, int every) {
        Subject subject = subject(marked(mark, every));
        assertThat(subject.missing()).isEqualTo(400 / every);
        assertThat(Arrays.stream(subject.series().values())).allMatch(value -> value >= 1 && value < 25);
        assertThat(notice(subject.notices(), "sentinel-as-missing").message(Remedy::asMethods))
                .contains("line 5", "withSentinelsKept");
        Subject kept = read(SeriesReader.of(Preparation.ofValues().withSentinelsKept()), marked(mark, every))
                .subject();
        assertThat(kept.series().values()).hasSize(400).contains(Double.parseDouble(mark));
    }

    @ParameterizedTest
    @ValueSource(strings = {"888", "-5", "-77.25"})
    void anUnknownCodeIsOnlyDoubted(String mark) {
        Subject subject = subject(marked(mark, 50));
        assertThat(subject.missing()).isZero();
        assertThat(notice(subject.notices(), "likely-sentinel").message(Remedy::asMethods))
                .contains("withMissing: " + mark);
    }

    @Test
    void aCodeThatPilesUpAmongTheValuesIsDoubted() {
        Subject subject = subject("x\n" + lines(400, i -> i % 10 == 0 ? "99.9" : "" + 6 * value(i)));
        assertThat(notice(subject.notices(), "likely-sentinel").facts()).containsEntry("count", 40);
    }

    @Test
    void aMarkInACovariateIsFoundToo() {
        String text = "x,soi\n" + lines(40, i -> value(i) + "," + (i == 9 ? -999 : value(i + 1) / 9));
        assertThat(read(PLAIN.withColumn("x").withExtraColumns(List.of("soi")), text)
                        .subject()
                        .extra("soi")[9])
                .isNaN();
    }

    @Test
    void trueValuesAreAlmostNeverTakenForMarks() {
        int taken = 0;
        for (int seed = 0; seed < 3000; seed++) {
            RandomGenerator random = Seeds.stream(16, seed);
            double scale = Math.exp(random.nextDouble(0, 5));
            double unit = seed % 2 == 0 ? 1 : 10;
            int kind = seed % 3;
            double[] values = random.doubles(random.nextInt(20, 400))
                    .map(u -> kind == 0
                            ? scale * Math.pow(u, -0.7)
                            : kind == 1 ? -scale * Math.log(u) : 9 + 3 * random.nextGaussian())
                    .map(value -> Math.rint(unit * value) / unit)
                    .toArray();
            taken += Preparation.ofValues()
                                    .apply(Observations.of("x", "x", values))
                                    .missing()
                            > 0
                    ? 1
                    : 0;
        }
        assertThat(taken).isLessThanOrEqualTo(3);
        assertThat(subject("r\n" + lines(90, i -> i % 30 == 0 ? "-1" : "" + (value(i) - 12) / 500))
                        .missing())
                .isZero();
    }
}
