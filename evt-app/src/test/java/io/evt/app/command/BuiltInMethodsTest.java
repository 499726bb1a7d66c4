package io.evt.app.command;

import static org.assertj.core.api.Assertions.assertThat;

import io.evt.app.Call;
import io.evt.testing.Slow;
import org.junit.jupiter.api.Test;

class BuiltInMethodsTest {

    @Test
    @Slow
    void everyBuiltInMethodConforms() {
        Call call = Call.of("check-plugin");
        assertThat(call.out().replaceAll("(?m)^  .* passed\n", ""))
                .doesNotContain("FAILED")
                .hasLineCount(32);
        call.succeeded();
    }
}
