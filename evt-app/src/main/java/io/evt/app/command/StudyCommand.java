package io.evt.app.command;

import io.evt.app.analysis.Defaults;
import io.evt.app.analysis.Outcome;
import io.evt.app.analysis.Studies;
import io.evt.app.input.Orientation;
import io.evt.app.output.Grid;
import io.evt.app.output.Progress;
import io.evt.core.process.RandomProcess;
import io.evt.core.result.Result;
import io.evt.core.result.SettingException;
import io.evt.core.result.Table;
import io.evt.estimators.named.NamedProcess;
import io.evt.estimators.named.NamedStudy;
import io.evt.estimators.study.Study;
import io.evt.spi.Catalog;
import io.evt.spi.Settings;
import io.evt.spi.Target;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "study",
        description = {
            "Measure the bias, RMSE and coverage of methods on a simulated process, or run a named study.",
            "Without NAME, list the named studies."
        },
        footer = {
            "  evt study armax --set b=0.5 --method auto,intervals --paths 50",
            "  evt study theta-iid --paths 200"
        })
final class StudyCommand extends BaseCommand {
    @Parameters(
            index = "0",
            arity = "0..1",
            paramLabel = "NAME",
            description = "A named study, or a process of 'evt simulate'.")
    @Nullable
    String id;

    @Mixin
    MethodOptions methods = new MethodOptions();

    @Mixin
    ThresholdOptions threshold = new ThresholdOptions();

    @Mixin
    OutputOptions output = new OutputOptions();

    @Option(
            names = "--target",
            paramLabel = "extremal-index|tail-shape",
            order = 3,
            description = "What is estimated (default: as the methods imply, else the extremal index).")
    @Nullable
    String target;

    @Option(
            names = {"-n", "--n", "--length"},
            paramLabel = "N",
            order = 4,
            description = "The length of each path (default: 8192).")
    @Nullable
    Integer length;

    @Option(names = "--paths", paramLabel = "N", order = 5, description = "The number of paths (default: 500).")
    int paths = 500;

    @Override
    int run() {
        if (id == null) {
            new Grid(Arrays.stream(NamedStudy.values())
                            .map(study -> List.of(Result.spelling(study), study.description()))
                            .toList())
                    .print(console().out());
            return 0;
        }
        String name = id;
        Optional<NamedStudy> named = Arrays.stream(NamedStudy.values())
                .filter(study -> Result.spelling(study).equals(name))
                .findFirst();
        List<Outcome> outcomes;
        try (Progress bar = progress()) {
            Study study = Study.of(paths, seed).withProgress(() -> bar.advance(1));
            outcomes = named.isPresent() ? List.of(runNamed(named.get(), study)) : runOnProcess(name, study);
        }
        return output.write(name(), "study", outcomes, console());
    }

    private Outcome runNamed(NamedStudy named, Study study) {
        if (!methods.ids.isEmpty()
                || !methods.parameters.isEmpty()
                || target != null
                || threshold.level != null
                || threshold.quantile != null) {
            throw new SettingException(
                    "A named study has its own methods and settings. To choose them, study a process.");
        }
        progress().expect((long) named.simulations() * paths);
        Table table = named.run(
                study, length == null ? OptionalInt.empty() : OptionalInt.of(SimulateCommand.checkedLength(length)));
        return new Outcome(
                Result.spelling(named),
                "study",
                Map.of(),
                Result.builder()
                        .setting("paths", paths)
                        .setting("seed", seed)
                        .table("study", table)
                        .build(),
                List.of());
    }

    private List<Outcome> runOnProcess(String name, Study study) {
        NamedProcess named = SimulateCommand.find(name)
                .orElseThrow(() -> new SettingException(
                        "There is no study or process '%s'. The studies are: %s. The processes are: %s.",
                        name,
                        Arrays.stream(NamedStudy.values()).map(Result::spelling).collect(Collectors.joining(", ")),
                        SimulateCommand.ids()));

        Target aim = target();
        List<Catalog.Entry> chosen = methods.choose(catalog(), aim, Defaults.method(aim, Orientation.UPPER));
        Settings settings = methods.apply(
                threshold.applyTo(Settings.withDefaults().withSeed(seed), Orientation.UPPER),
                chosen,
                named.parameters());
        RandomProcess process = named.factory().apply(settings);
        double truth = (aim == Target.TAIL_SHAPE ? process.shape() : process.theta())
                .orElseThrow(() -> new SettingException(
                        "The true %s of %s is not known, so there is nothing to measure against.",
                        aim.valueName(), name));
        int n = length == null ? Defaults.LENGTH : SimulateCommand.checkedLength(length);
        progress().expect((long) chosen.size() * paths);
        return chosen.stream()
                .map(entry -> new Outcome(
                        name,
                        entry.method().id(),
                        Map.of("n", n),
                        Studies.measure(entry, settings, study, process, n, truth),
                        List.of()))
                .toList();
    }

    private Target target() {
        if (target != null) {
            return Spellings.parse("--target", target, new Target[] {Target.EXTREMAL_INDEX, Target.TAIL_SHAPE});
        }
        Set<String> ofTheta = catalog().entries(Target.EXTREMAL_INDEX).stream()
                .map(entry -> entry.method().id())
                .collect(Collectors.toSet());
        boolean onlyOfShape = catalog().entries(Target.TAIL_SHAPE).stream()
                .map(entry -> entry.method().id())
                .anyMatch(method -> methods.ids.contains(method) && !ofTheta.contains(method));
        return onlyOfShape ? Target.TAIL_SHAPE : Target.EXTREMAL_INDEX;
    }
}
