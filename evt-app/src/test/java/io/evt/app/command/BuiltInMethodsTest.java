package io.evt.app.command;

import static org.assertj.core.api.Assertions.assertThat;

import io.evt.app.Call;
import org.junit.jupiter.api.Test;

class BuiltInMethodsTest {

    @Test
    void everyBuiltInMethodConforms() {
        Call call = Call.of("check-plugin");
        assertThat(call.out().replaceAll("(?m)^  .* passed\n", ""))
                .doesNotContain("FAILED")
                .hasLineCount(31);
        call.succeeded();
    }
}
