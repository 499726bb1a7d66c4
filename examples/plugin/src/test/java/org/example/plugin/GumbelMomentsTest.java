package org.example.plugin;

import static org.junit.jupiter.api.Assertions.assertEquals;

import io.evt.core.series.Series;
import io.evt.spi.Conformance;
import io.evt.spi.Extremes;
import io.evt.spi.Settings;
import org.junit.jupiter.api.Test;

class GumbelMomentsTest {
    @Test
    void conforms() {
        Conformance.check(new GumbelMoments()).requirePassed();
    }

    /** The numbers 1 to 10 have the mean 5.5 and the standard deviation 3.02765, and the tabulated K of 100 years is 3.137. */
    @Test
    void addsTheFrequencyFactor() {
        Extremes record = Extremes.ofIndependent(Series.of(3, 1, 4, 10, 5, 9, 2, 6, 8, 7), 1);
        double level = new GumbelMoments()
                .fit(record, Settings.withDefaults())
                .returnLevel(100)
                .value();
        assertEquals(5.5 + 3.137 * 3.02765, level, 0.002);
    }
}
