import org.jspecify.annotations.NullMarked;

/** The command line and the HTML report. It reads, calls and writes; the statistics are all in the other modules. */
@NullMarked
module io.evt.app {
    requires io.evt.risk;
    requires ch.qos.logback.classic;
    requires ch.qos.logback.core;
    requires ch.randelshofer.fastdoubleparser;
    requires com.fasterxml.jackson.core;
    requires com.samskivert.jmustache;
    requires de.siegmar.fastcsv;
    requires info.picocli;
    requires org.dhatim.fastexcel.reader;
    requires org.slf4j;

    opens io.evt.app.command to
            info.picocli;

    provides ch.qos.logback.classic.spi.Configurator with
            io.evt.app.Logging;
}
