package io.evt.app.command;

import io.evt.analysis.Request;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "risk",
        description = "Forecast tomorrow's value at risk (VaR) and expected shortfall (ES).",
        footer = {
            "  evt risk examples/data/sp500.csv --prices --position 1000000",
            "  evt risk examples/data/sp500.csv --prices --method all --horizon 10",
            "  evt risk examples/data/indices.csv --prices --weights DAX=0.7,FTSE=0.5,SMI=-0.2"
        })
final class RiskCommand extends ForecastCommand {

    @Option(
            names = "--window",
            paramLabel = "N",
            order = 6,
            description = "Fit only the last N values, as a backtest does (default: all; auto and the ensemble 1000).")
    @Nullable
    Integer window;

    @Option(
            names = "--value",
            split = ",",
            paramLabel = "X",
            order = 7,
            description = "Losses whose chances of being exceeded are wanted.")
    List<Double> values = new ArrayList<>();

    @Option(
            names = "--position",
            paramLabel = "AMOUNT",
            order = 8,
            description = "The value held (with --differences, the units), for a VaR and ES in money.")
    @Nullable
    Double position;

    @Override
    Request request() {
        Request request = forecast.applyTo(Request.risk()).withValues(Given.numbers(values));
        return Given.apply(Given.apply(request, window, Request::withWindow), position, Request::withPosition);
    }
}
