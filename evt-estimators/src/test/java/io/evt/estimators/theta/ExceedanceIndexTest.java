package io.evt.estimators.theta;

import static io.evt.testing.Tolerances.assertClosedForm;
import static org.assertj.core.api.Assertions.assertThat;

import io.evt.core.result.Result;
import io.evt.core.series.Threshold;
import io.evt.testing.Data;
import io.evt.testing.Reference;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ExceedanceIndexTest {

    @Test
    void matchesROnTheExample() {
        assertMatches(Data.exampleLosses(), Reference.own("theta"));
    }

    @Test
    void matchesTheSharedReference() {
        assertMatches(Data.affine(Data.sharedColumn("bmw.csv", 1), 0, -1), Reference.shared("theta-bmw"));
    }

    private static void assertMatches(double[] losses, Reference expected) {
        Result intervals = ExceedanceIndex.intervals().estimate(losses).toResult();
        assertClosedForm(intervals.value("threshold").value(), expected.number("threshold"));
        assertClosedForm(intervals.value("exceedances").value(), expected.number("exceedances"));
        assertClosedForm(intervals.value("theta").value(), expected.number("intervals"));
        assertClosedForm(intervals.value("runLength").value(), expected.number("intervalsRunLength"));
        assertClosedForm(intervals.value("clusters").value(), expected.number("intervalsClusters"));
        assertThat(intervals.value("theta").covers(expected.number("intervals")))
                .isTrue();
        for (int run : new int[] {1, 5, 9}) {
            assertClosedForm(ExceedanceIndex.runs(run).estimate(losses).theta().value(), expected.number("runs" + run));
        }
    }

    @Test
    void capsAtOneAndKeepsTheUncappedValue() {
        double[] periodic =
                IntStream.range(0, 200).mapToDouble(i -> i % 10 == 0 ? 1 : 0).toArray();
        ExtremalIndex index =
                ExceedanceIndex.intervals().withThreshold(Threshold.at(0.5)).estimate(periodic);
        assertThat(index.theta().value()).isEqualTo(1);
        assertClosedForm(index.uncapped(), 2.0 * 9 / 8);
    }
}
