import io.evt.risk.provider.VarProviders;
import org.jspecify.annotations.NullMarked;

/** Value at risk and expected shortfall. */
@NullMarked
module io.evt.risk {
    requires transitive io.evt.acd;
    requires commons.math3;

    exports io.evt.risk.backtest;
    exports io.evt.risk.episode;
    exports io.evt.risk.forecast;
    exports io.evt.risk.garch;
    exports io.evt.risk.layer;
    exports io.evt.risk.validation;

    provides io.evt.spi.VarModel with
            VarProviders.Automatic,
            VarProviders.Ensemble,
            VarProviders.Historical,
            VarProviders.StaticGpd,
            VarProviders.GarchNormal,
            VarProviders.GarchEvt,
            VarProviders.GjrEvt,
            VarProviders.AcdPlain,
            VarProviders.AcdLinear,
            VarProviders.AcdLog,
            VarProviders.Hawkes;
}
