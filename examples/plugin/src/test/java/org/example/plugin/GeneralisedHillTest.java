package org.example.plugin;

import io.evt.spi.Conformance;
import org.junit.jupiter.api.Test;

class GeneralisedHillTest {
    @Test
    void conforms() {
        Conformance.check(new GeneralisedHill()).requirePassed();
    }
}
