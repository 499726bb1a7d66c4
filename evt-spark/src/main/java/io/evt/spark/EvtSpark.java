package io.evt.spark;

import io.evt.app.input.Orientation;
import io.evt.core.resampling.Seeds;
import io.evt.core.result.Require;
import io.evt.spi.Target;
import java.io.Serializable;
import java.util.HashMap;
import java.util.Map;
import org.apache.spark.api.java.function.FlatMapGroupsFunction;
import org.apache.spark.api.java.function.MapFunction;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.functions;
import org.apache.spark.sql.types.NumericType;

/**
 * Runs one method on every series of a long DataFrame. An instance is an immutable configuration:
 *
 * <pre>{@code EvtSpark.method(Target.EXTREMAL_INDEX, "auto").ofPrices().by(table, "ticker", "date", "close")}</pre>
 *
 * <p>The rows are those of {@code --by --format csv}, with null for what is empty there. A bad series fails alone.
 */
public final class EvtSpark implements Serializable {
    private static final long serialVersionUID = 1L;

    private final SeriesJob job;

    private EvtSpark(SeriesJob job) {
        this.job = job;
    }

    /** Returns a method with its defaults, on the upper tail of the values. */
    public static EvtSpark method(Target target, String id) {
        return new EvtSpark(
                new SeriesJob(target, id, Orientation.Kind.VALUES, false, Double.NaN, Seeds.DEFAULT, Map.of()));
    }

    private EvtSpark with(Orientation.Kind kind, boolean lower) {
        return new EvtSpark(
                new SeriesJob(job.target(), job.id(), kind, lower, job.quantile(), job.seed(), job.parameters()));
    }

    /** Returns this method on the losses of log returns, as {@code --prices}. */
    public EvtSpark ofPrices() {
        return with(Orientation.Kind.LOG_RETURNS, true);
    }

    /** Returns this method on the losses of returns, as {@code --returns}. */
    public EvtSpark ofReturns() {
        return with(Orientation.Kind.RETURNS, true);
    }

    /** Returns this method on the lower or the upper tail, as {@code --tail}. Call it after the two above. */
    public EvtSpark withLowerTail(boolean lower) {
        return with(job.kind(), lower);
    }

    /** Returns this method with its threshold at a quantile, of which 0.95 leaves the most extreme 5%. */
    public EvtSpark withQuantile(double quantile) {
        return new EvtSpark(new SeriesJob(
                job.target(),
                job.id(),
                job.kind(),
                job.lower(),
                Require.probability("quantile", quantile),
                job.seed(),
                job.parameters()));
    }

    /** Returns this method with another seed. */
    public EvtSpark withSeed(long seed) {
        return new EvtSpark(
                new SeriesJob(job.target(), job.id(), job.kind(), job.lower(), job.quantile(), seed, job.parameters()));
    }

    /** Returns this method with one of its own parameters, as {@code --set}. */
    public EvtSpark with(String name, String value) {
        Map<String, String> parameters = new HashMap<>(job.parameters());
        parameters.put(name, value);
        return new EvtSpark(new SeriesJob(
                job.target(), job.id(), job.kind(), job.lower(), job.quantile(), job.seed(), Map.copyOf(parameters)));
    }

    /** Returns the results of each key. The time is a date, a timestamp, or a number that only orders the rows. */
    public Dataset<Row> by(Dataset<Row> table, String key, String time, String value) {
        job.task(); // a wrong id or parameter is refused here, and not on every executor
        boolean dated = !(table.schema().apply(time).dataType() instanceof NumericType);
        Column moment = dated
                ? functions.date_format(table.col(time).try_cast("timestamp"), "yyyy-MM-dd HH:mm:ss")
                : table.col(time).cast("double");
        Column unreadable = functions.when(
                table.col(value).try_cast("double").isNull(), table.col(value).cast("string"));
        return table.select(
                        functions.coalesce(table.col(key).cast("string"), functions.lit("(blank)")),
                        moment,
                        table.col(value).try_cast("double"),
                        unreadable)
                .groupByKey((MapFunction<Row, String>) row -> row.getString(0), Encoders.STRING())
                .flatMapGroups(
                        (FlatMapGroupsFunction<String, Row, Row>) (name, rows) ->
                                job.run(name, value, dated, rows).iterator(),
                        Encoders.row(SeriesJob.SCHEMA));
    }
}
