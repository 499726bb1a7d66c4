package io.evt.core.result;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;

class NoticeTest {
    private static final Notice SEASON = Notice.of(
                    "season", "%d%% of %{years} years, or %{share}, in %s.", 25, 20, 1 / 3.0, "all")
            .remedy("use a longer record")
            .remedy("take the maxima", Control.BLOCK)
            .remedy("state the values a year", Control.PER_YEAR, 92.0);

    @Test
    void namedArgumentsAreFactsInFullPrecision() {
        assertThat(SEASON.statement()).isEqualTo("25% of 20 years, or 0.333333, in all.");
        assertThat(SEASON.facts()).isEqualTo(Map.of("years", 20, "share", 1 / 3.0));
    }

    @Test
    void eachCallerWordsTheRemedies() {
        assertThat(SEASON.message())
                .endsWith("all. Use a longer record, take the maxima, or state the values a year (per-year: 92).");
        assertThat(SEASON.message(Remedy::asMethods))
                .endsWith("take the maxima (withBlocks), or state the values a year (withValuesPerYear: 92).");
        assertThat(SEASON.remedies().get(2).controls()).isEqualTo(Map.of(Control.PER_YEAR, "92"));
    }

    @Test
    void factsAndRemediesSurviveAnExceptionAContextAndAResult() {
        Notice wrapped = Notice.of("failed", "On %{years} windows:", 3).and(new AnalysisException(SEASON).notice());
        Result result = Result.failed(wrapped).mirrored().toBuilder()
                .warning(wrapped.toWarning())
                .build();
        assertThat(result.notices()).hasSize(1);
        assertThat(result.notices().get(0).facts()).isEqualTo(Map.of("years", 3, "share", 1 / 3.0));
        assertThat(result.notices().get(0).remedies()).hasSize(3);
        assertThat(result.warnings()).containsExactly(new Warning("failed", "On 3 windows: " + SEASON.message()));
    }

    @Test
    void textFromTheDataIsNeverTakenForAPattern() {
        assertThat(Notice.of("", "'%{text}' costs $1.", "%{x} $0 %s").statement())
                .isEqualTo("'%{x} $0 %s' costs $1.");
    }
}
