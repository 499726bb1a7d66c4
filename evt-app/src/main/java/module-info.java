import org.jspecify.annotations.NullMarked;

/** The command line, the HTML report and the workbench. They parse, call and lay out; every choice and number comes from the other modules. */
@NullMarked
module io.evt.app {
    requires io.evt.analysis;
    requires io.evt.io;
    requires ch.qos.logback.classic;
    requires ch.qos.logback.core;
    requires com.samskivert.jmustache;
    requires info.picocli;
    requires jdk.httpserver;
    requires org.slf4j;

    opens io.evt.app.command to
            info.picocli;

    provides ch.qos.logback.classic.spi.Configurator with
            io.evt.app.Logging;
}
