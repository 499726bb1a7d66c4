package io.evt.app.command;

import static io.evt.testing.Tolerances.assertFitted;
import static io.evt.testing.Tolerances.assertLikelihood;
import static io.evt.testing.Tolerances.assertRelative;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.evt.app.Call;
import io.evt.core.law.Gev;
import io.evt.core.resampling.Seeds;
import io.evt.testing.Data;
import io.evt.testing.Reference;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ClimateCommandTest {
    private static final Path SEA = Data.example("portpirie.csv");
    private static final String LIKELIHOOD = "/values/logLikelihood/value";

    @TempDir
    Path folder;

    private Path withColumns() throws IOException {
        double[] sea = Data.column(SEA, 1);
        return Files.write(
                folder.resolve("sea.csv"),
                Stream.concat(
                                Stream.of("year,level,phase,code,flat"),
                                IntStream.range(0, sea.length)
                                        .mapToObj(i -> (1923 + i) + "," + sea[i] + ","
                                                + List.of("warm", "cool", "neutral")
                                                        .get(i % 3) + "," + i % 3 + ",7"))
                        .toList());
    }

    @Test
    void eachFormOfCovariateMatchesR() throws IOException {
        Reference expected = Reference.own("effects");
        Path file = withColumns();
        Function<String, Call> fit =
                terms -> Call.of("fit gev {} --column level --resamples 0 --format json " + terms, file)
                        .succeeded();
        assertLikelihood(fit.apply("--location spline:time").number(LIKELIHOOD), expected.number("spline"));
        assertLikelihood(fit.apply("--trend shape").number(LIKELIHOOD), expected.number("shapeTrend"));
        assertRelative(
                fit.apply("--shape-on time").number("/values/shape.time/value"), expected.number("shapeSlope"), 1e-3);
        Call text = fit.apply("--location phase --at phase=warm");
        Call coded = fit.apply("--location category:code --at code=0");
        assertLikelihood(text.number(LIKELIHOOD), expected.number("categories"));
        assertThat(coded.number("/values/location/value")).isEqualTo(text.number("/values/location/value"));
        assertRelative(
                text.number("/tables/nestedModels/0/likelihoodRatio"),
                2 * (expected.number("categories") - fit.apply("--period 10").number(LIKELIHOOD)),
                1e-5);
        Call.of("fit gev {} --column level --location phase --at phase=hot", file)
                .refused(2, "warm, cool, neutral");
        Call.of("fit gev {} --location harmonics:1", SEA).refused(1, "times of the year");
        Call.of("fit gev {} --location harmonics:many", SEA).refused(2, "harmonics:N");
    }

    @Test
    void aCovariateThatDoesNotVaryIsRefused() throws IOException {
        for (String call : List.of(
                "fit gev {} --location flat", "fit gev {} --shape-on category:flat", "attribute {} --covariate flat")) {
            Call.of(call + " --column level", withColumns()).refused(1, "flat is constant");
        }
        Call.of("attribute {} --past 1950 --present 1950", SEA).refused(1, "no change");
    }

    @Test
    void theLevelOfALifeMatchesRAndInvertsItsChance() {
        Reference expected = Reference.own("effects");
        Call call = Call.of(
                        "fit gev {} --trend location --life 30 --period 100 --format json --value "
                                + expected.number("lifeLevel"),
                        SEA)
                .succeeded();
        assertFitted(call.number("/tables/lifeLevels/0/value"), expected.number("lifeLevel"));
        assertFitted(call.number("/tables/lifeLevels/0/lower"), expected.numbers("lifeEnds")[0]);
        assertFitted(call.number("/tables/lifeLevels/0/upper"), expected.numbers("lifeEnds")[1]);
        assertRelative(call.number("/tables/designLife/0/chance"), 1 - Math.pow(0.99, 30), 1e-3);
        Call steady = Call.of("fit gev {} --life 30 --period 100 --format json", SEA);
        assertFitted(steady.number("/tables/lifeLevels/0/upper"), steady.number("/tables/returnLevels/0/upper"));
    }

    @Test
    void theAllYearLevelMatchesR() {
        Reference expected = Reference.own("season");
        Call call = Call.of(
                        "fit gpd {} --threshold 10 --scale harmonics:1 --period 10 --resamples 0 --format json",
                        Data.example("seattle.csv"))
                .succeeded();
        assertLikelihood(call.number(LIKELIHOOD), expected.number("logLikelihood"));
        assertRelative(call.number("/tables/allYearLevels/0/value"), expected.number("allYear"), 1e-3);
    }

    /** The values are a cycle of 5 and a trend of 0.1 a year, plus exponential noise. */
    @Test
    void aMovingThresholdFindsTheSeasonAndTheTrend() throws IOException {
        RandomGenerator random = Seeds.stream(1, 0);
        DoubleUnaryOperator cycle = years -> 5 * Math.cos(2 * Math.PI * years);
        Path file = Files.write(
                folder.resolve("heat.csv"),
                IntStream.range(0, 30 * 365)
                        .mapToObj(i -> Double.toString(
                                cycle.applyAsDouble(i / 365.0) + 0.1 * i / 365 + random.nextExponential()))
                        .toList());
        Call call = Call.of(
                        "fit gpd {} --per-year 365 --threshold-on harmonics:1,time --shape 0 --period 20 --life 40 --resamples 0 --format json",
                        file)
                .succeeded();
        assertThat(call.number("/values/threshold.cos1/value")).isCloseTo(5, within(0.2));
        double today = 3
                + Math.log(20
                        * IntStream.range(0, 365)
                                .mapToDouble(day -> Math.exp(cycle.applyAsDouble(day / 365.0)))
                                .sum());
        assertThat(call.number("/tables/allYearLevels/0/value")).isCloseTo(today, within(0.6));
        assertThat(call.number("/tables/lifeLevels/0/value") - call.number("/tables/allYearLevels/0/value"))
                .isCloseTo(Math.log(Math.expm1(4) / 4), within(0.4));
    }

    @Test
    void theScalingModelMatchesR() {
        Reference expected = Reference.own("attribution");
        Call call = Call.of("attribute {} --value 4.4 --method scaling --format json", SEA)
                .succeeded();
        assertLikelihood(call.number(LIKELIHOOD), expected.number("logLikelihood"));
        assertFitted(call.number("/values/probabilityRatio/value"), expected.number("ratio"));
        assertFitted(call.number("/values/probabilityRatio/lower"), expected.numbers("ends")[0]);
        assertFitted(call.number("/values/probabilityRatio/upper"), expected.numbers("ends")[1]);
    }

    @ParameterizedTest
    @CsvSource({
        "fremantle.csv, --column SeaLevel --covariate Year --value 1.92 --method shift, 49.91281, 33.027, 15.423, 0.18696, 1.38222",
        "fremantle.csv, --column SeaLevel --covariate Year --value 1.92 --method scaling, 49.07049, 25.297, 30.456, 0.22059, 1.38741",
        "phoenix.csv, --value 118 --method shift, -90.11328, 16.446, 111.62, 2.9369, 111.084"
    })
    void theCasesOfTheMethodsPage(
            String file,
            String options,
            double likelihood,
            double period,
            double ratio,
            double change,
            double location) {
        Call call = Call.of("attribute {} --format json " + options, Data.shared("data/" + file))
                .succeeded();
        assertThat(call.number(LIKELIHOOD)).isCloseTo(likelihood, within(5e-6));
        Map.of("periodNow", period, "probabilityRatio", ratio, "intensityChange", change, "location", location)
                .forEach((name, value) -> assertFitted(call.number("/values/" + name + "/value"), value));
    }

    @Test
    void anEventThatWasImpossibleHasAFiniteLowerBound() throws IOException {
        double[] noise = new Gev(30, 1, -0.3).sample(80, Seeds.stream(2, 0));
        Path file = Files.write(
                folder.resolve("heat.csv"),
                Stream.concat(
                                Stream.of("year,heat,cold"),
                                IntStream.range(0, 80)
                                        .mapToObj(i -> (1940 + i) + "," + (noise[i] + 0.05 * i) + ","
                                                + -(noise[i] + 0.05 * i)))
                        .toList());
        Call heat = Call.of("attribute {} --column heat --value 35.5 --method shift --format json", file)
                .succeeded();
        assertThat(heat.json().at("/results/0/values/probabilityRatio/value").isNull())
                .isTrue();
        double lower = heat.number("/values/probabilityRatio/lower");
        assertThat(lower).isGreaterThan(10);
        assertThat(heat.out()).contains("has become possible");
        Call cold = Call.of("attribute {} --column cold --tail lower --value=-35.5 --method shift --format json", file);
        assertFitted(cold.number("/values/probabilityRatio/lower"), lower);
        assertFitted(cold.number("/values/intensityChange/value"), -heat.number("/values/intensityChange/value"));
        assertFitted(
                Call.of(
                                "attribute {} --column heat --value 35.5 --method shift --past 2019 --present 1940 --format json",
                                file)
                        .number("/values/probabilityRatio/upper"),
                1 / lower);
    }

    @Test
    void phoenixAt122WasImpossible() {
        assertThat(Call.of("attribute {} --value 122 --method shift --format json", Data.shared("data/phoenix.csv"))
                        .number("/values/probabilityRatio/lower"))
                .isGreaterThan(1);
    }
}
