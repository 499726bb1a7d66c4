package io.evt.risk.backtest;

import static io.evt.testing.Tolerances.assertClosedForm;
import static io.evt.testing.Tolerances.assertFitted;
import static org.assertj.core.api.Assertions.assertThat;

import io.evt.testing.Reference;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ViolationsTest {

    private static Violations on(int days, double level, int... violated) {
        boolean[] flags = new boolean[days];
        Arrays.stream(violated).forEach(day -> flags[day] = true);
        return Violations.of(flags, level);
    }

    @Test
    void matchR() {
        Reference expected = Reference.own("violations");
        Violations violations = on(
                1000,
                0.99,
                Arrays.stream(expected.numbers("days"))
                        .mapToInt(day -> (int) day - 1)
                        .toArray());
        assertClosedForm(violations.pBinomial(), expected.number("pBinomial"));
        assertClosedForm(violations.pKupiec(), expected.number("pKupiec"));
        assertFitted(violations.pIndependence(), expected.number("pIndependence"));
        assertFitted(violations.pConditionalCoverage(), expected.number("pConditionalCoverage"));
    }

    @Test
    void noViolationsAndNoneInARowAreOrdinaryCases() {
        Violations none = on(250, 0.99);
        assertClosedForm(none.pConditionalCoverage(), Math.pow(0.99, 250));
        assertThat(none.pIndependence()).isEqualTo(1);
        assertThat(on(250, 0.99, 10, 100, 200).pIndependence()).isBetween(0.5, 1.0);
        assertThat(on(1, 0.99, 0).pConditionalCoverage()).isBetween(0.0, 0.05);
    }

    @ParameterizedTest
    @CsvSource({"0,GREEN", "4,GREEN", "5,YELLOW", "9,YELLOW", "10,RED"})
    void theTrafficLightHasBaselsLimits(int count, Violations.Zone zone) {
        assertThat(on(
                                400,
                                0.99,
                                IntStream.concat(IntStream.range(0, 30), IntStream.range(200, 200 + count))
                                        .toArray())
                        .trafficLight())
                .isEqualTo(zone);
    }
}
