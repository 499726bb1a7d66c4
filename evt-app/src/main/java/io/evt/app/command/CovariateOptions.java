package io.evt.app.command;

import io.evt.analysis.Request;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The variables on which the parameters depend, or the value at which the shape is fixed. */
final class CovariateOptions {

    enum Trend {
        LOCATION,
        SCALE,
        SHAPE
    }

    @Option(
            names = "--trend",
            split = ",",
            paramLabel = "location|scale|shape",
            hideParamSyntax = true,
            order = 15,
            description = "A linear trend in 'time': years, or else values, since the first value.")
    List<Trend> trends = new ArrayList<>();

    @Option(
            names = "--location",
            split = ",",
            paramLabel = "C",
            order = 16,
            description =
                    "Covariates of the location: columns, harmonics:N for the season, category:C, or spline:C[:N] of a column or of time.")
    List<String> location = new ArrayList<>();

    @Option(names = "--scale", split = ",", paramLabel = "C", order = 17, description = "Covariates of the log-scale.")
    List<String> scale = new ArrayList<>();

    @Option(names = "--shape-on", split = ",", paramLabel = "C", order = 17, description = "Covariates of the shape.")
    List<String> shapeOn = new ArrayList<>();

    @Option(
            names = "--shape",
            paramLabel = "X",
            order = 2,
            description = "Fix the shape, and test it; 0 is Gumbel, or exponential.")
    @Nullable
    Double shape;

    @Option(
            names = {"--life", "--design-life"},
            paramLabel = "YEARS",
            order = 18,
            description = "A design life, through which any trend runs on.")
    @Nullable
    Double life;

    @Option(
            names = "--at",
            paramLabel = "C=VALUE",
            order = 18,
            description =
                    "A covariate's value for the return levels (default: its last); also year=2050 for a trend, and day=200 for a season.")
    Map<String, String> at = new LinkedHashMap<>();

    Request applyTo(Request request) {
        Request applied = request.withLocationCovariates(Given.words(location)).withScaleCovariates(Given.words(scale));
        applied = trends.contains(Trend.LOCATION) ? applied.withLocationTrend() : applied;
        applied = trends.contains(Trend.SCALE) ? applied.withScaleTrend() : applied;
        applied = trends.contains(Trend.SHAPE) ? applied.withShapeTrend() : applied;
        applied = Given.apply(applied.withShapeCovariates(Given.words(shapeOn)), shape, Request::withShape);
        for (Map.Entry<String, String> value : at.entrySet()) {
            Optional<Double> number = Given.number(value.getValue());
            applied = number.isPresent()
                    ? applied.withReference(value.getKey(), number.get())
                    : applied.withReference(value.getKey(), value.getValue());
        }
        return Given.apply(applied, life, Request::withDesignLife);
    }
}
