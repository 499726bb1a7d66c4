package io.evt.joint.portfolio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.evt.core.result.Estimate;
import io.evt.core.series.Series;
import io.evt.core.subject.Orientation;
import io.evt.core.subject.Panel;
import io.evt.core.subject.Subject;
import io.evt.joint.Panels;
import io.evt.testing.Failures;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PortfolioTest {
    private static Panel returns(Orientation.Kind kind, double[]... columns) {
        return Panel.of(IntStream.range(0, columns.length)
                .mapToObj(i -> Subject.of("x" + i, Series.of(columns[i]), new Orientation(kind, true)))
                .toList());
    }

    private static Map<String, Double> weights(double first, double second) {
        return new TreeMap<>(Map.of("x0", first, "x1", second));
    }

    @Test
    void simpleReturnsAreAddedUp() {
        Panel panel = returns(Orientation.Kind.LOG_RETURNS, new double[] {Math.log(0.5), Math.log(1.1)}, new double[] {
            Math.log(1.5), Math.log(1.2)
        });
        assertThat(Portfolio.of(panel, weights(0.5, 0.5)).subject().series().values())
                .containsExactly(new double[] {0, -Math.log(1.15)}, within(1e-12));
        assertThat(Portfolio.of(panel, weights(1.2, -0.2)).subject().series().values())
                .containsExactly(new double[] {-Math.log(0.3), -Math.log(1.08)}, within(1e-12));
        Failures.assertRefused("portfolio-ruined", () -> Portfolio.of(panel, weights(2, -1)));
    }

    /** For normal returns, a holding's share is its weight times its covariance with the portfolio, over the variance. */
    @Test
    void sharesAreThoseOfTheNormalLaw() {
        Portfolio portfolio =
                Portfolio.of(returns(Orientation.Kind.RETURNS, Panels.normals(100_000, 0.6, 1)), weights(1.3, -0.3));
        List<Estimate> shares = portfolio.contributions(100_000).shares(0.975, 0.95);
        assertThat(shares.get(0).value()).isCloseTo(1.3 * (1.3 - 0.18) / (1.69 + 0.09 - 2 * 0.39 * 0.6), within(0.01));
        assertThat(shares.get(0).value() + shares.get(1).value()).isCloseTo(1, within(1e-12));
    }

    @Test
    void aHoldingThatHasJustTurnedWildBringsMoreToday() {
        double[][] pair = Panels.normals(1000, 0, 2);
        IntStream.range(960, 1000).forEach(t -> pair[1][t] *= 2);
        Portfolio portfolio = Portfolio.of(returns(Orientation.Kind.RETURNS, pair), weights(0.5, 0.5));
        assertThat(portfolio.contributionsToday(1000).shares(0.99, 0.95).get(1).value())
                .isGreaterThan(
                        portfolio.contributions(1000).shares(0.99, 0.95).get(1).value() + 0.1);
    }
}
