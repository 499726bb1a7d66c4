import org.jspecify.annotations.NullMarked;

/** Series, extreme value laws, the max-spectrum, the likelihood maximiser and the result types. */
@NullMarked
module io.evt.core {
    requires static transitive org.jspecify;
    requires commons.math3;
    requires ejml.core;
    requires ejml.ddense;
    requires org.slf4j;

    exports io.evt.core.law;
    exports io.evt.core.likelihood;
    exports io.evt.core.process;
    exports io.evt.core.resampling;
    exports io.evt.core.result;
    exports io.evt.core.series;
    exports io.evt.core.spectrum;
}
