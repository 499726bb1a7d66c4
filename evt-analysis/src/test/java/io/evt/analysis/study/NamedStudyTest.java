package io.evt.analysis.study;

import static org.assertj.core.api.Assertions.assertThat;

import io.evt.core.result.Table;
import io.evt.estimators.study.Study;
import io.evt.testing.Slow;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The defaults, held to their targets by the studies that measure them. */
class NamedStudyTest {
    @Test
    @Slow
    void meetsItsTargetsOnThePublishedProcesses() {
        Table table = NamedStudy.THETA_AUTO.run(Study.of(60, 1), OptionalInt.empty());
        assertThat(table.numbers("rmse")[9]).isLessThan(0.028);
        assertThat(table.numbers("coverage")[9]).isGreaterThan(0.93);
        assertThat(table.numbers("meanWidth")[9]).isLessThan(0.2);
    }

    /** On 100 paths a coverage of 90% is seen as 81% or more, within three standard errors; the mean over the records is far closer. */
    @ParameterizedTest
    @EnumSource(names = {"LEVELS", "LEVELS_ANNUAL", "LEVELS_HARD"})
    @Slow
    void theRecommendedLevelsCoverAtEveryPeriod(NamedStudy study) {
        Table table = study.run(Study.of(100, 1), OptionalInt.empty());
        for (String column : List.of("coverage", "coverageAt10", "coverageAt2")) {
            assertThat(StatUtils.min(table.numbers(column))).as(column).isGreaterThan(0.81);
            assertThat(StatUtils.mean(table.numbers(column))).as(column).isGreaterThan(0.925);
        }
        assertThat(table.numbers("failures")).containsOnly(0);
        // The mean error and width of the first seven records: 5% over those of 0.2.0, and 5% more for so few paths.
        Map.of(NamedStudy.LEVELS, List.of(0.227, 0.997), NamedStudy.LEVELS_ANNUAL, List.of(0.363, 1.504))
                .forEach((each, released) -> {
                    if (each == study) {
                        assertThat(table.numbers("error")[7]).isLessThan(1.1 * released.get(0));
                        assertThat(table.numbers("width")[7]).isLessThan(1.1 * released.get(1));
                    }
                });
    }

    @Test
    @Slow
    void holdsUpOnHarderProcesses() {
        Table table = NamedStudy.THETA_STRESS.run(Study.of(60, 1), OptionalInt.empty());
        assertThat(StatUtils.max(table.numbers("rmse"))).isLessThan(0.08);
        assertThat(table.numbers("failures")).containsOnly(0);
    }
}
