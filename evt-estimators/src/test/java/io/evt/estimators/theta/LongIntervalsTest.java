package io.evt.estimators.theta;

import static org.assertj.core.api.Assertions.assertThat;

import io.evt.core.process.Processes;
import io.evt.core.resampling.Bootstrap;
import io.evt.core.resampling.Parallel;
import io.evt.core.resampling.Seeds;
import io.evt.core.result.Estimate;
import io.evt.core.series.Threshold;
import java.util.List;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;

class LongIntervalsTest {
    /** Each series has some 15,000 clusters, three times what a resample takes. The spread of 60 estimates is known to 9%. */
    @Test
    void aSubsampledErrorIsTheSpreadOfTheEstimates() {
        ExceedanceIndex estimator = ExceedanceIndex.intervals()
                .withThreshold(Threshold.quantile(0.8))
                .withBootstrap(Bootstrap.withDefaults().withResamples(40));
        List<Estimate> estimates = Parallel.map(
                60,
                i -> estimator
                        .estimate(Processes.armax(0.5, 1).sample(150_000, Seeds.stream(1, i)))
                        .theta());
        double spread = Math.sqrt(StatUtils.variance(
                estimates.stream().mapToDouble(Estimate::value).toArray()));
        assertThat(estimates.stream()
                                .mapToDouble(Estimate::standardError)
                                .average()
                                .orElseThrow()
                        / spread)
                .isBetween(0.73, 1.27);
    }
}
