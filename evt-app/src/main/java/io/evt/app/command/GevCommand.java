package io.evt.app.command;

import io.evt.app.analysis.FitQuestions;
import io.evt.app.analysis.Task;
import io.evt.app.input.Subject;
import io.evt.core.result.AnalysisException;
import io.evt.core.result.Result;
import io.evt.core.result.Warning;
import io.evt.core.series.Blocking;
import io.evt.core.series.Blocks;
import io.evt.core.series.Series;
import io.evt.estimators.fit.GevFit;
import io.evt.estimators.fit.GevFitter;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "gev",
        description = "Fit the generalised extreme value law to block maxima.",
        footer = {
            "  evt fit gev examples/data/portpirie.csv --period 10,100 --value 4.6",
            "  evt fit gev examples/data/sp500.csv --prices --block quarter"
        })
final class GevCommand extends AnalysisCommand {
    /** More values a year than this are unlikely to be block maxima. */
    private static final int MOST_BLOCKS = 60;

    private static final Warning NOT_MAXIMA = Warning.of(
            "not-maxima",
            "Every value was taken as a block maximum, but there are over %d a year. Take the maxima with --block year.",
            MOST_BLOCKS);

    @Option(
            names = "--method",
            split = ",",
            paramLabel = "likelihood|l-moments|penalised|all",
            order = 1,
            description = "How to estimate (default: likelihood).")
    List<String> methods = new ArrayList<>();

    @Mixin
    ReturnOptions returns = new ReturnOptions();

    @Mixin
    BlockOptions blocks = new BlockOptions();

    @Mixin
    CovariateOptions covariates = new CovariateOptions();

    @Override
    List<String> extraColumns() {
        return covariates.columns();
    }

    @Override
    List<Task> tasks() {
        Optional<Blocking> blocking = blocks.blocking();
        FitQuestions questions = returns.questions(this);
        GevFitter fitter = GevFitter.withDefaults().withIntervals(returns.interval, returns.bootstrap(this));
        return Variants.tasks("gev", methods, GevFitter.Estimation.values(), (estimation, subject) -> {
            Series series = subject.series();
            boolean notMaxima = blocking.isEmpty()
                    && series.size() > MOST_BLOCKS * series.observedYears().orElse(Double.POSITIVE_INFINITY);
            GevFit fit;
            try {
                fit = fit(fitter.withEstimation(estimation), blocking.map(rule -> rule.cut(series)), subject);
            } catch (AnalysisException e) {
                throw notMaxima ? new AnalysisException(e.code(), "The fit failed. %s", NOT_MAXIMA.message()) : e;
            }
            Result.Builder result = fit.toResult().toBuilder().warnings(notMaxima ? List.of(NOT_MAXIMA) : List.of());
            return questions.answer(fit, result.build(), subject.orientation());
        });
    }

    private GevFit fit(GevFitter fitter, Optional<Blocks> cut, Subject subject) {
        if (cut.isPresent()) {
            return fitter.withCovariates(covariates.covariates(subject, cut.get()::means))
                    .fit(cut.get());
        }
        return fitter.withCovariates(covariates.covariates(subject, UnaryOperator.identity()))
                .fit(subject.series());
    }
}
