package io.evt.analysis.finding;

import io.evt.analysis.wording.Figures;
import io.evt.analysis.wording.Wording;
import io.evt.core.outcome.Finding;
import io.evt.core.outcome.Topic;
import io.evt.core.result.Columns;
import io.evt.core.result.Estimate;
import io.evt.core.result.Keys;
import io.evt.core.result.Result;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;

/** Says what a layer costs, how far that can be trusted, and what it does to a bad year. */
public final class LayerFindings {
    private LayerFindings() {}

    public static List<Finding> of(Result result, Wording wording) {
        return List.of(
                new Finding(Topic.PRICE, price(result, wording) + reinstated(result, wording)),
                new Finding(Topic.TAIL, error(result, wording)),
                new Finding(Topic.ANNUAL_TOTAL, badYear(result, wording)));
    }

    private static String price(Result result, Wording wording) {
        Estimate loss = result.get(Keys.ANNUAL_LOSS);
        String past = wording.amount(result.get(Keys.PAST_AVERAGE).value());
        String expected = Double.isInfinite(loss.value())
                ? "The layer's expected loss is infinite, since it has no limit and the tail has no mean; its past average is "
                        + past + "."
                : wording.sentence("the layer's expected loss is " + wording.amount(loss)
                        + " a year, against a past average of " + past + " in "
                        + Figures.of(result.get(Keys.YEARS_OBSERVED).value(), 3) + " years' worth of claims");
        String capped = result.find(Keys.UNMEASURED)
                .filter(count -> count.value() > 0)
                .map(count -> " The price is of whole losses, but the past average has " + Figures.of(count.value())
                        + " large claims at their limits or lower bounds.")
                .orElse("");
        return expected + capped + " A claim reaches it in "
                + Figures.roughly(result.get(Keys.HIT_CHANCE).affine(0, 100)) + " years out of 100.";
    }

    private static String reinstated(Result result, Wording wording) {
        return result.find(Keys.PREMIUM)
                .map(premium ->
                        " Within its annual limit it pays %s, for which the first premium is %s before any loading. The cover %s."
                                .formatted(
                                        wording.amount(result.get(Keys.COVERED_LOSS)),
                                        wording.amount(premium),
                                        runsOut(result.get(Keys.EXHAUSTION_CHANCE))))
                .orElse("");
    }

    private static String runsOut(Estimate chance) {
        return chance.upper() < 1e-4
                ? "hardly ever runs out"
                : "runs out in " + Figures.roughly(chance.affine(0, 100)) + " years out of 100";
    }

    private static String error(Result result, Wording wording) {
        String shape = "The shape of the tail is " + Figures.withInterval(result.get(Keys.SHAPE)) + ".";
        double mean = result.get(Keys.MEAN_ANNUAL_LOSS).value();
        DoubleSummaryStatistics others = Arrays.stream(
                        result.get(Keys.SENSITIVITY).numbers(Columns.ANNUAL_LOSS))
                .filter(loss -> !Double.isNaN(loss))
                .summaryStatistics();
        return Double.isInfinite(mean)
                ? shape + " It may have no mean, so the error of the tail sets no limit to the price."
                : shape
                        + " Averaged over the tails that the data allow, the expected loss is %s. Other shapes and thresholds, or one claim less, give %s to %s."
                                .formatted(
                                        wording.amount(mean),
                                        wording.amount(others.getMin()),
                                        wording.amount(others.getMax()));
    }

    private static String badYear(Result result, Wording wording) {
        double[] levels = result.get(Keys.GROSS).numbers(Columns.LEVEL);
        int row = IntStream.range(0, levels.length)
                .boxed()
                .max(Comparator.comparingDouble(i -> levels[i]))
                .orElseThrow();
        return "Once in %s years the claims add up to over %s, and net of this layer to over %s. Their counts are %s."
                .formatted(
                        Figures.of(Math.rint(1e3 / (1 - levels[row])) / 1e3),
                        wording.amount(result.get(Keys.GROSS), Columns.VAR, row),
                        wording.amount(result.get(Keys.NET), Columns.VAR, row),
                        result.get(Keys.COUNTS).equals("poisson")
                                ? "taken as Poisson"
                                : "taken as negative binomial, which has good and bad years");
    }
}
