package io.evt.app;

import io.evt.core.resampling.Seeds;
import io.evt.core.result.Column;
import io.evt.core.result.Columns;
import io.evt.core.result.DetailKeys;
import io.evt.core.result.Estimate;
import io.evt.core.result.Key;
import io.evt.core.result.Keys;
import io.evt.core.result.Result;
import io.evt.core.result.Table;
import io.evt.core.result.Warning;
import io.evt.core.series.Series;
import io.evt.spi.ExtremalIndexEstimator;
import io.evt.spi.Forecast;
import io.evt.spi.Method;
import io.evt.spi.Settings;
import io.evt.spi.TailShapeEstimator;
import io.evt.spi.VarModel;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;

/** Methods with a valid estimate, whose results also use every name of the built-in ones, for contents drawn from the seed. */
public abstract class Mimic implements Method {
    private static final List<Object> CELLS =
            List.of(0.5, -3, 1e300, 7L, Double.NaN, Double.POSITIVE_INFINITY, "", "text", true);

    @Override
    public String id() {
        return "mimic";
    }

    @Override
    public String description() {
        return "";
    }

    private static <T> List<T> constants(Class<?> owner, Class<T> type) {
        List<T> constants = new ArrayList<>();
        for (Field field : owner.getFields()) {
            try {
                Optional.of(field.get(null))
                        .filter(type::isInstance)
                        .map(type::cast)
                        .ifPresent(constants::add);
            } catch (IllegalAccessException e) {
                throw new IllegalStateException(e);
            }
        }
        return constants;
    }

    private static Table table(Random random) {
        List<Column> columns = constants(Columns.class, Column.class);
        Collections.shuffle(columns, random);
        columns =
                columns.subList(0, List.of(0, 3, columns.size(), columns.size()).get(random.nextInt(4)));
        Table.Builder table =
                Table.withColumns(columns.stream().map(Column::name).toArray(String[]::new));
        boolean typed = random.nextInt(4) > 0;
        for (int row = random.nextInt(4); row > 0; row--) {
            table.row(columns.stream()
                    .map(column -> !typed
                            ? CELLS.get(random.nextInt(CELLS.size()))
                            : column.type() == Boolean.class
                                    ? (Object) random.nextBoolean()
                                    : CELLS.get(random.nextInt(6)))
                    .toArray());
        }
        return table.levels(columns.contains(Columns.VALUE) ? new String[] {Columns.VALUE.name()} : new String[0])
                .build();
    }

    static Result.Builder noise(Settings settings) {
        Random random = new Random(Seeds.derive(settings.seed(), 0));
        List<String> names = new ArrayList<>(List.of(""));
        Stream.of(Keys.class, DetailKeys.class)
                .forEach(owner -> constants(owner, Key.class).forEach(key -> names.add(key.name())));
        Result.Builder result = Result.builder();
        for (String name : names) {
            result.table(name, table(random))
                    .detail(name, table(random))
                    .level(name, new Estimate(random.nextGaussian(), Double.NaN, 1, Double.NEGATIVE_INFINITY));
            if (!name.equals(Keys.VALUES_USED.name())) {
                result.setting(name, CELLS.get(random.nextInt(CELLS.size())));
            }
        }
        return result.warning(new Warning("", ""));
    }

    public static final class Theta extends Mimic implements ExtremalIndexEstimator {
        @Override
        public Result estimate(Series series, Settings settings) {
            return noise(settings)
                    .number(Keys.THETA, settings.seed() % 2 == 0 ? 0 : 1)
                    .build();
        }
    }

    public static final class Shape extends Mimic implements TailShapeEstimator {
        @Override
        public Result estimate(Series series, Settings settings) {
            return noise(settings)
                    .number(Keys.SHAPE, settings.seed() % 2 == 0 ? -1 : 2)
                    .build();
        }
    }

    public static final class Var extends Mimic implements VarModel {
        @Override
        public Forecaster forecaster(Settings settings) {
            return losses -> new Forecast() {
                @Override
                public double valueAtRisk(double level) {
                    return level;
                }

                @Override
                public double expectedShortfall(double level) {
                    return Double.NaN;
                }

                @Override
                public Result model(double confidence) {
                    return noise(settings).build();
                }
            };
        }
    }
}
