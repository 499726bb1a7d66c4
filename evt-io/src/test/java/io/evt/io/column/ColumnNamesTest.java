package io.evt.io.column;

import static org.assertj.core.api.Assertions.assertThat;

import io.evt.core.subject.Units;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ColumnNamesTest {

    @ParameterizedTest
    @CsvSource({"Flow (m3/s),m3/s", "rain_mm,mm", "Rain [in],inches", "Loss USD,USD", "Sea level (m),m"})
    void aKnownUnitIsTakenFromTheHeader(String header, String unit) {
        assertThat(ColumnNames.units(header)).isEqualTo(new Units(Units.Kind.NAMED, unit));
    }

    // A column of "1.5%" is read as 0.015, so a percent sign in its header says nothing of the values.
    @ParameterizedTest
    @ValueSource(strings = {"Close (AAPL)", "flow_in", "Rain (daily)", "Change (%)", "comm"})
    void anythingElseIsNoUnit(String header) {
        assertThat(ColumnNames.units(header)).isEqualTo(Units.unknown(header));
    }
}
