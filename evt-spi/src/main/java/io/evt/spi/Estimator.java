package io.evt.spi;

import io.evt.core.result.AnalysisException;
import io.evt.core.result.Result;
import io.evt.core.series.Series;

/** A method that estimates one number from a series. Plugins implement one of its two subtypes. */
public interface Estimator extends Method {

    /**
     * Returns a result that holds the estimate under the name {@link Target#valueName}. The same arguments must give
     * the same result, so anything random starts from {@link Settings#seed}.
     *
     * @param series the values, of which the large ones are the extremes
     * @throws AnalysisException if the series cannot support an estimate
     */
    Result estimate(Series series, Settings settings);
}
