package io.evt.app.analysis;

import io.evt.app.input.Subject;
import io.evt.core.result.AnalysisException;
import io.evt.core.result.Estimate;
import io.evt.core.result.Result;
import io.evt.core.result.SettingException;
import io.evt.core.result.Status;
import io.evt.core.result.Warning;
import io.evt.spi.Catalog;
import io.evt.spi.Estimator;
import io.evt.spi.Settings;
import io.evt.spi.Target;
import java.util.Set;
import java.util.function.Function;
import org.slf4j.LoggerFactory;

/** One analysis that can be run on any series. */
public record Task(String method, Function<Subject, Result> analysis) {
    /** The codes of the failures that are a method's own fault. */
    static final Set<String> OWN_FAULTS = Set.of("undefined-estimate", "method-error");

    /** Returns the task of a tail-shape or extremal-index estimator. */
    public static Task estimate(Catalog.Entry entry, Settings settings) {
        String name = entry.target().valueName();
        return of(entry, subject -> {
            Result result = ((Estimator) entry.method()).estimate(subject.series(), settings);
            Estimate estimate = result.values().get(name);
            if (result.status() != Status.FAILED && (estimate == null || !Double.isFinite(estimate.value()))) {
                throw new AnalysisException(
                        "undefined-estimate",
                        "The method %s of %s gave no finite %s.",
                        entry.method().id(),
                        entry.provider(),
                        name);
            }
            if (estimate != null
                    && entry.target() == Target.EXTREMAL_INDEX
                    && (estimate.value() < 0 || estimate.value() > 1)) {
                throw new AnalysisException(
                        "undefined-estimate",
                        "The method %s of %s gave a theta of %s, outside 0 to 1.",
                        entry.method().id(),
                        entry.provider(),
                        estimate.value());
            }
            return result;
        });
    }

    /** Returns a task whose unforeseen errors are laid at its provider's door. */
    public static Task of(Catalog.Entry entry, Function<Subject, Result> analysis) {
        return new Task(entry.method().id(), subject -> {
            try {
                return analysis.apply(subject);
            } catch (SettingException e) {
                throw e;
            } catch (AnalysisException e) {
                boolean ownFault = OWN_FAULTS.contains(e.code())
                        && !e.toWarning().message().contains(entry.provider());
                throw ownFault
                        ? new AnalysisException(
                                e.code(), "%s It comes from %s.", e.toWarning().message(), entry.provider())
                        : e;
            } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
                // The log is started only here, since that takes a noticeable part of a short run.
                LoggerFactory.getLogger(Task.class)
                        .debug("{} failed", entry.method().id(), e);
                throw new AnalysisException(
                        "method-error",
                        "The method %s of %s stopped with %s. Report this to its author; EVT_LOG=debug shows where.",
                        entry.method().id(),
                        entry.provider(),
                        e);
            }
        });
    }

    /** Runs the analysis. A failure becomes a failed outcome; only a wrong setting is thrown. */
    public Outcome run(Subject subject) {
        Result result;
        try {
            result = analysis.apply(subject);
        } catch (AnalysisException e) {
            String aside = subject.orientation().isMinima()
                    ? " (Minima are studied as negated values, so signs and directions here are reversed.)"
                    : "";
            result = Result.failed(new Warning(e.code(), e.getMessage() + aside));
        }
        result = (subject.orientation().isMinima() ? result.mirrored() : result)
                .toBuilder().warnings(subject.warnings()).build();
        return new Outcome(subject.name(), method, Outcome.describe(subject), result, Readings.of(result, subject));
    }
}
