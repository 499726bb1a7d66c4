package io.evt.spi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.evt.core.result.SettingException;
import io.evt.core.result.Status;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SettingsTest {
    private static final Parameter<Integer> RUN =
            Parameter.integer("run", 1, 9, "").withDefault(4);
    private static final Parameter<Status> MODE = Parameter.choice("mode", Status.OK, "");
    private static final Parameter<Double> SHARE = Parameter.number("share", 0, 1, "");

    @Test
    void givesTypedValuesAndDefaults() {
        Settings settings = Settings.withDefaults().with("mode", "Boundary");
        assertThat(settings.get(RUN)).isEqualTo(4);
        assertThat(settings.get(MODE)).isEqualTo(Status.BOUNDARY);
        assertThat(settings.find(SHARE)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "run,10,from 1 to 9",
        "run,2.5,whole number",
        "share,NaN,from 0.0 to 1.0",
        "mode,x,one of ok",
        "rum,1,'mode, run, share'"
    })
    void refusesAWrongParameterAndSaysWhatIsAllowed(String name, String value, String advice) {
        assertThatThrownBy(() -> Settings.withDefaults().with(name, value).checkedAgainst(List.of(RUN, MODE, SHARE)))
                .isInstanceOf(SettingException.class)
                .hasMessageContaining(advice);
    }
}
