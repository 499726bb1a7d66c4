package io.evt.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.evt.core.result.AnalysisException;
import io.evt.core.result.Warning;
import java.util.List;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;

/** Checks that an analysis is refused for the right reason. */
public final class Failures {
    private Failures() {}

    public static void assertRefused(String code, ThrowingCallable analysis) {
        assertThatThrownBy(analysis)
                .isInstanceOfSatisfying(
                        AnalysisException.class,
                        e -> assertThat(e.code()).as(e.getMessage()).isEqualTo(code));
    }

    public static List<String> codes(List<Warning> warnings) {
        return warnings.stream().map(Warning::code).toList();
    }
}
