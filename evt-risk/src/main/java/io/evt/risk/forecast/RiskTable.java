package io.evt.risk.forecast;

import io.evt.core.result.AnalysisException;
import io.evt.core.result.Estimate;
import io.evt.core.result.Require;
import io.evt.core.result.Result;
import io.evt.core.result.Table;
import io.evt.core.result.Warning;
import io.evt.spi.Forecast;

/** A forecast at several levels, as a result. */
public final class RiskTable {
    private RiskTable() {}

    /** Returns the fitted model with the table {@code risk}: the VaR, its interval and the ES at each level. */
    public static Result of(Forecast forecast, double[] levels, double confidence) {
        Result.Builder result = forecast.model(confidence).toBuilder();
        Table.Builder table =
                Table.withColumns("level", "var", "lower", "upper", "es").levels("var", "lower", "upper", "es");
        for (double level : levels) {
            Estimate valueAtRisk = forecast.valueAtRiskEstimate(Require.probability("level", level), confidence);
            double shortfall = forecast.expectedShortfall(level);
            if (!Double.isFinite(valueAtRisk.value())) {
                throw new AnalysisException(
                        "undefined-estimate", "The model gave no finite VaR at the level %s.", level);
            }
            table.row(level, valueAtRisk.value(), valueAtRisk.lower(), valueAtRisk.upper(), shortfall);
            forecast.caution(level).ifPresent(result::warning);
            if (shortfall == Double.POSITIVE_INFINITY) {
                result.warning(Warning.of(
                        "infinite-shortfall",
                        "The fitted tail has no mean, so the expected shortfall is infinite. Use the VaR alone."));
            }
        }
        return result.table("risk", table.build()).build();
    }
}
