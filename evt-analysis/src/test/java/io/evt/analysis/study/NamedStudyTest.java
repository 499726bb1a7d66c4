package io.evt.analysis.study;

import static org.assertj.core.api.Assertions.assertThat;

import io.evt.core.result.Table;
import io.evt.estimators.study.Study;
import io.evt.testing.Slow;
import java.util.OptionalInt;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;

/** The default extremal index, held to its targets by the studies that measure it. */
class NamedStudyTest {
    @Test
    @Slow
    void meetsItsTargetsOnThePublishedProcesses() {
        Table table = NamedStudy.THETA_AUTO.run(Study.of(60, 1), OptionalInt.empty());
        assertThat(table.numbers("rmse")[9]).isLessThan(0.028);
        assertThat(table.numbers("coverage")[9]).isGreaterThan(0.93);
        assertThat(table.numbers("meanWidth")[9]).isLessThan(0.2);
    }

    @Test
    @Slow
    void holdsUpOnHarderProcesses() {
        Table table = NamedStudy.THETA_STRESS.run(Study.of(60, 1), OptionalInt.empty());
        assertThat(StatUtils.max(table.numbers("rmse"))).isLessThan(0.08);
        assertThat(table.numbers("failures")).containsOnly(0);
    }
}
