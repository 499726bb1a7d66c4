package io.evt.app.command;

import io.evt.analysis.Analyst;
import io.evt.analysis.Request;
import picocli.CommandLine.Mixin;

/** A command that runs the estimators of one target. */
abstract class EstimatorCommand extends AnalysisCommand {
    @Mixin
    MethodOptions methods = new MethodOptions();

    @Mixin
    ThresholdOptions threshold = new ThresholdOptions();

    private final Request plain;

    EstimatorCommand(Request plain) {
        this.plain = plain;
    }

    @Override
    Request request() {
        return threshold.applyTo(methods.applyTo(plain));
    }

    @Override
    Analyst analyst() {
        return super.analyst().withCatalog(catalog());
    }
}
