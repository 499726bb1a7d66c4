package io.evt.core.result;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class ResultTest {

    @Test
    void mirroringNegatesLevelsAndSwapsTheirEnds() {
        Table table = Table.withColumns("period", "value", "lower", "upper")
                .levels("value", "lower", "upper")
                .row(100, 5.0, 4.0, 8.0)
                .build();
        Result mirrored = Result.builder()
                .level("location", new Estimate(3, 1, 2, 5))
                .value("scale", 2)
                .table("levels", table)
                .build()
                .mirrored();

        assertThat(mirrored.value("location")).isEqualTo(new Estimate(-3, 1, -5, -2));
        assertThat(mirrored.value("scale").value()).isEqualTo(2);
        assertThat(mirrored.table("levels").orElseThrow().rows().get(0)).containsExactly(100, -5.0, -8.0, -4.0);
    }

    @Test
    void theWorstStatusOfThePartsWins() {
        Result boundary = Result.builder().status(Status.BOUNDARY).build();
        assertThat(boundary.toBuilder()
                        .include(Result.builder().build())
                        .build()
                        .status())
                .isEqualTo(Status.BOUNDARY);
    }
}
