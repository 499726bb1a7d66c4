import io.evt.risk.provider.VarProviders;
import org.jspecify.annotations.NullMarked;

/** Value at risk and expected shortfall. */
@NullMarked
module io.evt.risk {
    requires transitive io.evt.acd;
    requires commons.math3;

    exports io.evt.risk.forecast;

    provides io.evt.spi.VarModel with
            VarProviders.StaticGpd,
            VarProviders.AcdPlain,
            VarProviders.AcdLinear,
            VarProviders.AcdLog;
}
