module org.example.plugin {
    requires io.evt.spi;

    provides io.evt.spi.ReturnLevelMethod with
            org.example.plugin.GumbelMoments;
    provides io.evt.spi.TailShapeEstimator with
            org.example.plugin.GeneralisedHill;
}
