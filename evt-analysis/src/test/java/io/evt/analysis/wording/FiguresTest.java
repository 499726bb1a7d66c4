package io.evt.analysis.wording;

import static org.assertj.core.api.Assertions.assertThat;

import io.evt.core.result.Estimate;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FiguresTest {

    @ParameterizedTest
    @CsvSource({
        "-0.0501,-0.2182,0.1704,-0.05 (-0.22 to 0.17)",
        "135.2,82.9,291.4,135 (83 to 291)",
        "1000000.123,1000000.101,1000000.149,1000000.123 (1000000.101 to 1000000.149)",
        "0.62,0.31,Infinity,0.6 (0.3 to infinity)",
        "2.5e-9,1.1e-9,4e-9,2.500e-09 (1.100e-09 to 4.000e-09)",
        "1,1,1,1 (1 to 1)",
        "0.123456,NaN,NaN,0.1235"
    })
    void anEstimateAndItsIntervalShareTheirDecimals(double value, double lower, double upper, String expected) {
        assertThat(Figures.withInterval(Estimate.of(value).withInterval(lower, upper)))
                .isEqualTo(expected);
    }
}
