package io.evt.core.result;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;

class KeyTest {
    @Test
    void aPartOfTheRightNameButAnotherFormIsNotFound() {
        Table words = Table.withColumns("period", "value", "lower", "upper")
                .row(1, "high", 2, 3)
                .build();
        Result result = Result.builder()
                .table("returnLevels", words)
                .table("scales", Table.withColumns("x").build())
                .setting("horizon", "soon")
                .build();
        assertThat(result.find(Keys.RETURN_LEVELS)).isEmpty();
        assertThat(result.find(DetailKeys.SCALES)).isEmpty();
        assertThat(result.find(Keys.HORIZON)).isEmpty();
        assertThatThrownBy(() -> Result.builder().put(Keys.RETURN_LEVELS, words))
                .hasMessageContaining("needs the columns");
    }

    @Test
    void aLevelChangesItsSignWithTheData() {
        Result result = Result.builder()
                .number(Keys.THRESHOLD, 3)
                .number(Keys.SHAPE, 0.2)
                .build()
                .mirrored();
        assertThat(result.get(Keys.THRESHOLD).value()).isEqualTo(-3);
        assertThat(result.get(Keys.SHAPE).value()).isEqualTo(0.2);
    }

    @Test
    void oneRuleFindsTheIntervalsAndTurnsThemRound() {
        Table table = Table.withColumns("level", "var", "se", "lower", "upper", "es", "esLower", "esUpper", "flower")
                .levels("var", "lower", "upper", "es", "esLower", "esUpper", "flower")
                .row(0.99, 2, 0.5, 1, 4, 5, 3, 9, 7)
                .build();
        assertThat(table.estimateColumns())
                .extracting(EstimateColumn::name)
                .containsExactly("level", "var", "es", "flower");
        Table mirrored =
                Result.builder().put(Keys.RISK, table).build().mirrored().get(Keys.RISK);
        assertThat(mirrored.estimates(Columns.VAR)).containsExactly(new Estimate(-2, 0.5, -4, -1));
        assertThat(mirrored.estimates(Columns.ES)).containsExactly(new Estimate(-5, Double.NaN, -9, -3));
        assertThat(mirrored.numbers("flower")).containsExactly(-7);
    }
}
