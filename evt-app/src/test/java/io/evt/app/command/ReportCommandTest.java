package io.evt.app.command;

import static org.assertj.core.api.Assertions.assertThat;

import io.evt.app.Call;
import io.evt.core.law.Gpd;
import io.evt.core.law.Gumbel;
import io.evt.core.resampling.Seeds;
import io.evt.testing.Data;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the first screen says. */
class ReportCommandTest {

    @TempDir
    Path folder;

    private Call report(Path input, String options) {
        return Call.of(("report {} -o {} " + options).strip(), input, folder.resolve("report.html"));
    }

    private String summary(Path input, String options) {
        return report(input, options).succeeded().out().replaceAll("\\s+", " ");
    }

    private Path column(double[] values) throws IOException {
        return Files.write(
                folder.resolve("values.csv"),
                Arrays.stream(values).mapToObj(Double::toString).toList());
    }

    @Test
    void amountsHaveTheirUnitOrNameTheirColumn() {
        Path maxima = Data.example("portpirie.csv");
        Call levels = Call.of("levels {} --period 100 --format json", maxima);
        Object[] level = Stream.of("value", "lower", "upper", "design")
                .map(name -> levels.number("/tables/returnLevels/0/" + name))
                .toArray();
        assertThat(summary(maxima, "--units m"))
                .containsPattern(String.format(
                        Locale.ROOT,
                        "100-year level is %.2f m \\(%.2f to %.2f\\).*design for a 100-year level of %.2f m",
                        level));
        assertThat(summary(maxima, "")).contains("In the units of column SeaLevel, the 10-year level is ");
        report(Data.example("sp500.csv"), "--prices --units USD").refused(2, "no unit");
        report(Data.example("sp500.csv"), "--returns --units mm").refused(2, "fraction or percent");
    }

    @Test
    void theVarAndTheEsAreThoseOfTheRiskCommandWithTheirIntervals() {
        Call risk = Call.of("risk {} --prices --level 0.99 --format json", Data.example("sp500.csv"));
        Object[] percentages = Stream.of("var", "lower", "upper", "es", "esLower", "esUpper")
                .map(name -> 100 * risk.number("/tables/risk/0/" + name))
                .toArray();
        assertThat(summary(Data.example("sp500.csv"), "--prices --last 1050"))
                .contains(String.format(
                        Locale.ROOT,
                        "the next day's loss is above %.2f%% (%.2f%% to %.2f%%), the 99%% value at risk (VaR). If it is, expect %.2f%% (%.2f%% to %.2f%%)",
                        percentages));
    }

    @Test
    void pricesTakenAsValuesAreDoubtedAboveTheFindings() throws IOException {
        report(Data.example("sp500.csv"), "--last 1500");
        assertThat(Files.readString(folder.resolve("report.html")).lines().limit(150))
                .anyMatch(line -> line.contains("Check the input first.") && line.contains("--prices"));
    }

    @ParameterizedTest
    @CsvSource({"0,false", "0.05,true"})
    void aTrendInAnnualMaximaIsAReasonForDistrust(double slope, boolean warned) throws IOException {
        double[] maxima = new Gumbel(0, 1).sample(80, Seeds.stream(1, 0));
        Arrays.setAll(maxima, year -> maxima[year] + slope * year);
        assertThat(report(column(maxima), "--per-year 1").succeeded().err().contains("have a trend"))
                .isEqualTo(warned);
    }

    @Test
    void onlyAGivenThresholdIsTestedAlone() {
        Path rain = Data.shared("data/rain.csv");
        assertThat(report(rain, "--per-year 365").succeeded().err()).doesNotContain("warning");
        assertThat(report(rain, "--per-year 365 --threshold 11").succeeded().err())
                .contains("rejects");
    }

    @ParameterizedTest
    @CsvSource({
        "sp500.csv,--prices,tail of|extremal index|next day's loss|An episode|backtest,100-year",
        "fort-collins.csv,'',tail of|extremal index|100-year|an episode,VaR",
        "danish.csv,'',tail of|one at a time|100-year,episode",
        "portpirie.csv,'',tail of|100-year,extremal index"
    })
    void theAnswersSuitTheKindOfSeries(String file, String options, String inOrder, String absent) {
        assertThat(summary(Data.shared("data/" + file), options))
                .containsSubsequence(inOrder.split("\\|", -1))
                .doesNotContain(absent);
    }

    private Path dated(List<LocalDate> dates, double[] values) throws IOException {
        return Files.write(
                folder.resolve("dated.csv"),
                IntStream.range(0, values.length)
                        .mapToObj(i -> dates.get(i) + "," + values[i])
                        .toList());
    }

    @Test
    void aListOfStormsIsNotTakenForAnnualMaxima() throws IOException {
        List<LocalDate> dates = Seeds.stream(1, 0)
                .ints(90, 0, 36_525)
                .sorted()
                .mapToObj(LocalDate.of(1900, 1, 1)::plusDays)
                .toList();
        report(dated(dates, new Gpd(10, 2, 0.1).sample(90, Seeds.stream(1, 1))), "")
                .succeeded();
        assertThat(Files.readString(folder.resolve("report.html")).contains("The GPD fit"))
                .isTrue();
    }

    @Test
    void aRecordOfSummersNamesItsValuesPerYear() throws IOException {
        List<LocalDate> dates = LocalDate.of(1990, 1, 1)
                .datesUntil(LocalDate.of(2010, 1, 1))
                .filter(day -> day.getMonthValue() / 3 == 2)
                .toList();
        Path summers = dated(dates, new Gpd(0, 2, 0.1).sample(dates.size(), Seeds.stream(1, 0)));
        assertThat(report(summers, "").succeeded().err()).contains("only 3 months", "--per-year 92.");
        assertThat(Call.of("fit pp {}", summers).succeeded().err()).contains("--per-year 92.");
        assertThat(report(summers, "--per-year 92").succeeded().err()).doesNotContain("months");
    }
}
