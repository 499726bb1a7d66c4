package io.evt.app.command;

import io.evt.analysis.Request;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import picocli.CommandLine.Option;

/** The variables on which the parameters depend. */
final class CovariateOptions {

    enum Trend {
        LOCATION,
        SCALE
    }

    @Option(
            names = "--trend",
            split = ",",
            paramLabel = "location|scale",
            order = 15,
            description = "A linear trend in 'time': years, or else values, since the first value.")
    List<Trend> trends = new ArrayList<>();

    @Option(
            names = "--location",
            split = ",",
            paramLabel = "C",
            order = 16,
            description = "Columns on which the location depends linearly.")
    List<String> location = new ArrayList<>();

    @Option(
            names = "--scale",
            split = ",",
            paramLabel = "C",
            order = 17,
            description = "Columns on which the log-scale depends linearly.")
    List<String> scale = new ArrayList<>();

    @Option(
            names = "--at",
            paramLabel = "C=VALUE",
            order = 18,
            description = "A covariate's value for the return levels (default: its last); for a trend, also year=2050.")
    Map<String, Double> at = new LinkedHashMap<>();

    Request applyTo(Request request) {
        Request applied = request.withLocationCovariates(Given.words(location)).withScaleCovariates(Given.words(scale));
        applied = trends.contains(Trend.LOCATION) ? applied.withLocationTrend() : applied;
        applied = trends.contains(Trend.SCALE) ? applied.withScaleTrend() : applied;
        for (Map.Entry<String, Double> value : at.entrySet()) {
            applied = applied.withReference(value.getKey(), value.getValue());
        }
        return applied;
    }
}
