package io.evt.spi;

import io.evt.core.result.AnalysisException;

/**
 * A method that estimates the return levels of a record, which {@code evt levels --method} chooses.
 *
 * @since 0.3.0
 */
public interface ReturnLevelMethod extends Method {
    /**
     * Fits a record. The same arguments must give the same levels, so anything random starts from {@link Settings#seed}.
     *
     * @throws AnalysisException if the record cannot support an estimate
     */
    ReturnLevels fit(Extremes record, Settings settings);
}
