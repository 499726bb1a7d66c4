import org.jspecify.annotations.NullMarked;

/** Exceedances as point processes. */
@NullMarked
module io.evt.acd {
    requires transitive io.evt.estimators;
    requires commons.math3;

    exports io.evt.acd.duration;
    exports io.evt.acd.hawkes;
    exports io.evt.acd.poisson;
}
