package io.evt.analysis.finding;

import io.evt.analysis.wording.Figures;
import io.evt.analysis.wording.Spellings;
import io.evt.analysis.wording.Wording;
import io.evt.core.outcome.Finding;
import io.evt.core.outcome.Topic;
import io.evt.core.result.Columns;
import io.evt.core.result.Estimate;
import io.evt.core.result.Keys;
import io.evt.core.result.Result;
import io.evt.core.result.Table;
import io.evt.core.subject.Panel;
import io.evt.core.subject.Subject;
import io.evt.joint.dependence.TailDependence;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Says what the results on several series mean. */
public final class JointFindings {
    private static final int MOST_NAMED = 3;

    private JointFindings() {}

    private static String percent(Estimate share) {
        return Figures.withInterval(share.affine(0, 100)).replaceFirst("( \\(|$)", "%$1");
    }

    /** Reads the dependence of a pair, and any return periods. */
    public static List<Finding> ofPair(Result result, Subject first, Subject second) {
        Table row = result.get(Keys.DEPENDENCE);
        String pair = "The extremes of " + first.name() + " and " + second.name();
        String verdict = switch (Spellings.parse(
                "The verdict", row.cells(Columns.VERDICT).get(0).toString(), TailDependence.Verdict.values())) {
            case TOGETHER ->
                pair + " come together, and as far as the record shows they still do however rare they are.";
            case FADING -> pair + " come together, but the rarer they are the less, so in the limit they part.";
            case UNDECIDED -> pair + " come together. The record cannot tell whether the rarest still do.";
            case APART -> pair + " show no sign of coming in the same step more often than by chance.";
        };
        String rare = Figures.percent(1 - result.get(Keys.QUANTILE));
        String often = " When one is in its most extreme " + rare + ", so is the other "
                + percent(result.get(Keys.SHARE)) + " of the time, where chance would give " + rare + ".";
        int lead = (int) row.numbers(Columns.LEAD)[0];
        String order = lead == 0
                ? " Neither plainly leads the other."
                : " Those of %s tend to come first, most plainly at a lag of %s %s%s."
                        .formatted(
                                (lead > 0 ? first : second).name(),
                                Math.abs(lead),
                                new Wording(first).step(),
                                Math.abs(lead) == 1 ? "" : "s");
        List<Finding> findings = new ArrayList<>(List.of(new Finding(Topic.DEPENDENCE, verdict + often + order)));
        result.find(Keys.JOINT_PERIODS).ifPresent(table -> {
            String unit = result.get(Keys.PERIOD_UNIT);
            int last = table.rows().size() - 1;
            if (result.find(Keys.JOINT_VALUES).isEmpty() && !Double.isNaN(table.numbers(Columns.BOTH)[last])) {
                findings.add(periods(
                        "With each at the level that it passes once in "
                                + Figures.of(table.numbers(Columns.PERIOD)[last]) + " " + unit,
                        table,
                        last,
                        unit));
            }
            result.find(Keys.JOINT_VALUES)
                    .ifPresent(values -> IntStream.range(0, values.rows().size())
                            .forEach(i -> findings.add(
                                    periods("With " + values(values, i, first, second), values, i, unit))));
        });
        return findings;
    }

    private static String named(Subject member) {
        return member.orientation().isFinancial()
                ? "the " + new Wording(member).noun() + " of " + member.name()
                : member.name();
    }

    private static String values(Table table, int row, Subject first, Subject second) {
        return named(first) + " at " + new Wording(first).amount(table.numbers(Columns.FIRST)[row]) + " and "
                + named(second) + " at " + new Wording(second).amount(table.numbers(Columns.SECOND)[row]);
    }

    private static Finding periods(String opening, Table table, int row, String unit) {
        return new Finding(
                Topic.JOINT_RETURNS,
                "%s, an episode in which both are passed in the same step comes once in %s %s, and one in which either is, once in %s."
                        .formatted(
                                opening,
                                Figures.roughly(table.estimates(Columns.BOTH).get(row)),
                                unit,
                                Figures.roughly(table.estimates(Columns.EITHER).get(row))));
    }

    /** Reads a fitted law of a pair. */
    public static List<Finding> ofLaw(Result result, Subject first, Subject second) {
        List<Finding> findings = new ArrayList<>(List.of(new Finding(
                Topic.DEPENDENCE,
                "Under this law, a very rare extreme of %s comes with one of %s %s of the time."
                        .formatted(first.name(), second.name(), percent(result.get(Keys.CHI))))));
        result.find(Keys.JOINT_CHANCES)
                .ifPresent(table -> IntStream.range(0, table.rows().size())
                        .forEach(row -> findings.add(new Finding(
                                Topic.JOINT_RETURNS,
                                "With %s, the chance that one step or block passes both is %s, and either %s."
                                        .formatted(
                                                values(table, row, first, second),
                                                Figures.roughly(table.estimates(Columns.BOTH)
                                                        .get(row)),
                                                Figures.roughly(table.estimates(Columns.EITHER)
                                                        .get(row)))))));
        return findings;
    }

    /** Says which law has the least AIC, and which are within 2 of it. */
    public static Finding ofChoice(String best, List<String> close) {
        return new Finding(
                Topic.COMPARISON,
                "By AIC the best law is " + best
                        + (close.isEmpty()
                                ? "."
                                : ", but the record can hardly tell it from " + String.join(" or ", close) + "."));
    }

    /** Reads the last stress scenario, whose first row is the given series, and names those that follow it most. */
    public static List<Finding> ofStress(Result result, Panel panel) {
        Table table = result.get(Keys.STRESS);
        int start = table.rows().size() - panel.members().size();
        IntFunction<Subject> member = row ->
                panel.member(panel.indexOf(table.cells(Columns.SERIES).get(row).toString()));
        double period = table.numbers(Columns.PERIOD)[start];
        String level = Double.isNaN(period)
                ? "the level that it passes " + Figures.of(100 * (1 - table.numbers(Columns.QUANTILE)[start]), 2)
                        + "% of the time"
                : "the level of one episode in " + Figures.of(period) + " " + result.get(Keys.PERIOD_UNIT);
        double[] chances = table.numbers(Columns.CHANCE);
        String others = IntStream.range(start + 1, table.rows().size())
                .boxed()
                .sorted(Comparator.comparingDouble(row -> -chances[row]))
                .limit(MOST_NAMED)
                .map(row -> named(member.apply(row)) + " near "
                        + new Wording(member.apply(row)).amount(table, Columns.MEDIAN, row))
                .collect(Collectors.joining(", "));
        Subject given = member.apply(start);
        return List.of(new Finding(
                Topic.STRESS,
                "When %s is at %s, %s, expect %s. These are medians%s; the table has their ranges."
                        .formatted(
                                named(given),
                                new Wording(given).amount(table.numbers(Columns.MEDIAN)[start]),
                                level,
                                others,
                                panel.members().size() > MOST_NAMED + 1 ? " of those that follow it most" : "")));
    }

    /** Names the holdings that add most to the ES, and any hedges. */
    public static Finding ofContributions(Table table) {
        double[] levels = table.numbers(Columns.LEVEL);
        double level = levels[Wording.mainRow(table)];
        List<Estimate> shares = table.estimates(Columns.SHARE);
        List<Object> names = table.cells(Columns.SERIES);
        List<Integer> rows = IntStream.range(0, levels.length)
                .filter(row -> levels[row] == level)
                .boxed()
                .sorted(Comparator.comparingDouble(row -> -shares.get(row).value()))
                .toList();
        String hedges = rows.stream()
                .filter(row -> shares.get(row).upper() < 0)
                .map(row -> names.get(row).toString())
                .collect(Collectors.joining(", "));
        return new Finding(
                Topic.CONTRIBUTIONS,
                "Of the " + Figures.percent(level) + " ES, "
                        + rows.stream()
                                .limit(MOST_NAMED)
                                .map(row -> names.get(row) + " brings " + percent(shares.get(row)))
                                .collect(Collectors.joining(", "))
                        + "." + (hedges.isEmpty() ? "" : " It is lowered by " + hedges + "."));
    }
}
