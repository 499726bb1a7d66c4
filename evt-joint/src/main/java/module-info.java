import org.jspecify.annotations.NullMarked;

/**
 * Extremes of several series together, and portfolios.
 *
 * @since 0.2.0
 */
@NullMarked
module io.evt.joint {
    requires transitive io.evt.risk;
    requires commons.math3;

    exports io.evt.joint.conditional;
    exports io.evt.joint.dependence;
    exports io.evt.joint.logistic;
    exports io.evt.joint.portfolio;
}
