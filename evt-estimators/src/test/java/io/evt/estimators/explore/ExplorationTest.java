package io.evt.estimators.explore;

import static io.evt.testing.Tolerances.assertClosedForm;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.evt.core.result.Result;
import io.evt.core.series.Exceedances;
import io.evt.core.series.Series;
import io.evt.core.series.Threshold;
import io.evt.estimators.tail.TailEstimator;
import io.evt.testing.Data;
import io.evt.testing.Reference;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;

class ExplorationTest {
    private static final Series LOSSES = Series.of(Data.exampleLosses());
    private static final Exploration EXPLORATION = Exploration.of(LOSSES, 0.95);

    private static double[] column(Result result, String table, String column) {
        return result.table(table).orElseThrow().numbers(column);
    }

    @Test
    void matchesROnTheExample() {
        Reference expected = Reference.own("explore");
        assertClosedForm(EXPLORATION.summary().value("standardDeviation").value(), expected.number("sd"));
        assertClosedForm(EXPLORATION.records(1).value("records").value(), expected.number("records"));
        assertClosedForm(EXPLORATION.records(1).value("recordsIfIndependent").value(), expected.number("recordMean"));
        assertClosedForm(
                EXPLORATION.records(1).value("recordsIfIndependent").standardError(), expected.number("recordSd"));
        assertThat(column(EXPLORATION.autocorrelation(5), "autocorrelation", "values"))
                .containsExactly(expected.numbers("acf"), within(1e-10));
        assertThat(column(EXPLORATION.maximumToSum(), "maximumToSum", "ratio"))
                .containsExactly(expected.numbers("maximumToSum"), within(1e-10));
        assertClosedForm(
                column(EXPLORATION.normalQuantiles(), "normalQuantiles", "model")[0],
                expected.number("lowestNormalQuantile"));
    }

    @Test
    void theMeanExcessAgreesWithItsDefinition() {
        Result result = EXPLORATION.meanExcess();
        double[] thresholds = column(result, "meanExcessPath", "threshold");
        assertThat(thresholds).hasSizeGreaterThan(100);
        for (int i = 0; i < thresholds.length; i++) {
            double[] excesses =
                    Exceedances.of(LOSSES, Threshold.at(thresholds[i])).excesses();
            assertClosedForm(
                    column(result, "meanExcessPath", "upper")[i],
                    StatUtils.mean(excesses) + 1.959963985 * Math.sqrt(StatUtils.variance(excesses) / excesses.length));
        }
    }

    @Test
    void theLastRollingWindowIsTheEndOfTheSeries() {
        double[] shapes = Rolling.thetaAndShape(LOSSES, 1000).numbers("shape");
        assertThat(shapes[shapes.length - 1])
                .isEqualTo(TailEstimator.moment()
                        .withThreshold(Threshold.quantile(0.9))
                        .estimate(LOSSES.last(1000))
                        .shape()
                        .value());
    }
}
