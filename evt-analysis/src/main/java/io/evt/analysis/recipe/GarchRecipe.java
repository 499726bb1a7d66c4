package io.evt.analysis.recipe;

import io.evt.analysis.choice.Choice;
import io.evt.analysis.choice.Plan;
import io.evt.analysis.task.Task;
import io.evt.core.result.Result;
import io.evt.core.series.Series;
import io.evt.core.subject.Subject;
import io.evt.risk.garch.Garch;
import io.evt.risk.garch.GarchFit;
import java.util.List;

/** GARCH(1,1) or GJR, fitted to returns in their own sign, whichever tail is studied. */
public final class GarchRecipe implements TaskRecipe {
    private enum Model {
        GARCH,
        GJR
    }

    @Override
    public List<Task> tasks(Plan plan) {
        return Task.ofWays(
                "garch", plan, Model.values(), (model, subject) -> fit(model, subject, plan), Task.NO_FINDINGS);
    }

    private static Result fit(Model model, Subject subject, Plan plan) {
        Garch garch = model == Model.GJR ? Garch.gjr() : Garch.symmetric();
        Series returns = subject.orientation().lower() ? subject.series().negate() : subject.series();
        GarchFit fit = (plan.choices().isOn(Choice.ZERO_MEAN) ? garch.withZeroMean() : garch).fit(returns);
        Result.Builder result =
                fit.toResult(plan.settings().confidence()).toBuilder().setting("model", model);
        StalePrices.in(returns).ifPresent(result::notice);
        return result.build();
    }
}
