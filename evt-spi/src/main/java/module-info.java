import org.jspecify.annotations.NullMarked;

/** What a plugin implements, the parameters it declares, and how it is found. */
@NullMarked
module io.evt.spi {
    requires transitive io.evt.core;

    exports io.evt.spi;

    uses io.evt.spi.ExtremalIndexEstimator;
    uses io.evt.spi.ReturnLevelMethod;
    uses io.evt.spi.TailShapeEstimator;
    uses io.evt.spi.VarModel;
}
