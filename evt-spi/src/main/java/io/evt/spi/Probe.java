package io.evt.spi;

import io.evt.core.process.RandomProcess;
import io.evt.core.result.SettingException;
import io.evt.core.series.Series;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** A method of any kind, reduced to the few numbers by which {@link Conformance} judges it. */
interface Probe {
    /** A process whose answer is known. The tolerance finds a wrong sign or formula; it does not rank methods. */
    record Known(String name, RandomProcess process, int length, Settings settings, double truth, double tolerance) {}

    static Probe of(Method method) {
        return Arrays.stream(Target.values())
                .filter(target -> target.service().isInstance(method))
                .<Probe>map(target -> new TargetProbe(target, method))
                .findFirst()
                .or(() -> method instanceof ReturnLevelMethod levels
                        ? Optional.of(new LevelProbe(levels))
                        : Optional.empty())
                .orElseThrow(() -> new SettingException(
                        "%s implements none of the plugin interfaces.",
                        method.getClass().getName()));
    }

    default double[] numbers(Series series) {
        return numbers(series, Settings.withDefaults());
    }

    /** Returns the numbers, of which the first is compared with a known answer. */
    double[] numbers(Series series, Settings settings);

    /** Returns what is out of range in the numbers; empty if nothing is. */
    String fault(double[] numbers);

    List<Known> knownAnswers();
}
