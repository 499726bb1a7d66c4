package io.evt.app.command;

import io.evt.app.analysis.Defaults;
import io.evt.app.analysis.Task;
import io.evt.spi.Catalog;
import io.evt.spi.Settings;
import io.evt.spi.Target;
import java.util.List;
import picocli.CommandLine.Mixin;

/** A command that runs the estimators of one target. */
abstract class EstimatorCommand extends AnalysisCommand {
    @Mixin
    MethodOptions methods = new MethodOptions();

    @Mixin
    ThresholdOptions threshold = new ThresholdOptions();

    private final Target target;

    EstimatorCommand(Target target) {
        this.target = target;
    }

    @Override
    List<Task> tasks() {
        List<Catalog.Entry> chosen = methods.choose(catalog(), target, Defaults.method(target, input.orientation()));
        Settings settings = methods.apply(settings(threshold), chosen);
        return chosen.stream().map(entry -> Task.estimate(entry, settings)).toList();
    }

    @Override
    String headline() {
        return target.valueName();
    }
}
