package io.evt.analysis.recipe;

import io.evt.analysis.choice.Choice;
import io.evt.analysis.choice.Choices;
import io.evt.core.result.SettingException;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The columns that hold one forecaster's forecasts.
 *
 * @param chances that of the chance of each day's loss, if there is one
 */
public record ForecastColumns(List<ForecastColumns.AtLevel> levels, Optional<String> chances) {
    private static final String NONE = "none";

    /** Where a desk has one ES, it is at this level. */
    private static final double ES_LEVEL = 0.975;

    record AtLevel(double level, String valueAtRisk, Optional<String> shortfall) {}

    /** Returns every column of forecasts that a request names. */
    public static List<String> named(Choices choices) {
        return Stream.of(Choice.VAR_COLUMNS, Choice.ES_COLUMNS, Choice.CHANCE_COLUMNS)
                .flatMap(choice -> choices.or(choice, List.of()).stream())
                .filter(name -> !name.equals(NONE))
                .toList();
    }

    /** Deals the columns out to their forecasters. */
    static List<ForecastColumns> of(Choices choices) {
        List<Double> levels = choices.find(Choice.LEVELS)
                .orElseThrow(
                        () -> new SettingException("Give the level of the VaR, such as 0.99: no column shows it."));
        List<String> limits = choices.or(Choice.VAR_COLUMNS, List.of());
        List<String> shortfalls = choices.or(Choice.ES_COLUMNS, List.of());
        List<String> chances = choices.or(Choice.CHANCE_COLUMNS, List.of());
        int each = levels.size();
        if (limits.size() % each != 0 || limits.contains(NONE)) {
            throw new SettingException(
                    "There are %{columns} columns of the VaR for %{levels} levels. Each forecaster needs one for every level, in their order.",
                    limits.size(), each);
        }
        int count = limits.size() / each;
        boolean onePerDesk = shortfalls.size() == count && each > 1 && levels.contains(ES_LEVEL);
        if (!shortfalls.isEmpty() && shortfalls.size() != limits.size() && !onePerDesk) {
            throw new SettingException(
                    "There are %{columns} columns of the ES for %{varColumns} of the VaR. Give one for each, with 'none' for any that is lacking.",
                    shortfalls.size(), limits.size());
        }
        if (!chances.isEmpty() && chances.size() != count) {
            throw new SettingException(
                    "There are %{columns} columns of chances for %{forecasters} forecasters. Give one for each, with 'none' for any that is lacking.",
                    chances.size(), count);
        }
        return IntStream.range(0, count)
                .mapToObj(forecaster -> new ForecastColumns(
                        IntStream.range(0, each)
                                .mapToObj(i -> new AtLevel(
                                        levels.get(i),
                                        limits.get(forecaster * each + i),
                                        column(shortfalls, onePerDesk ? forecaster : forecaster * each + i)
                                                .filter(unused -> !onePerDesk || levels.get(i) == ES_LEVEL)))
                                .toList(),
                        column(chances, forecaster)))
                .toList();
    }

    private static Optional<String> column(List<String> names, int index) {
        return index < names.size() && !names.get(index).equals(NONE)
                ? Optional.of(names.get(index))
                : Optional.empty();
    }

    /** Returns the name of the forecaster in results. */
    String name() {
        return levels.stream().map(AtLevel::valueAtRisk).collect(Collectors.joining("+"));
    }
}
