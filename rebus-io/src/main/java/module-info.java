import org.jspecify.annotations.NullMarked;

/** Files in, files and reports out. */
@NullMarked
@SuppressWarnings("module") // The friends of the qualified exports are compiled later.
module rebus.io {
    requires transitive rebus.api;
    requires com.fasterxml.jackson.databind;
    requires de.siegmar.fastcsv;
    requires java.xml;
    requires org.apache.commons.compress;

    exports rebus.io;
    exports rebus.io.export to
            rebus.studies,
            rebus.server,
            rebus.cli;
    exports rebus.io.sheets to
            rebus.server,
            rebus.cli;
    exports rebus.io.search to
            rebus.server,
            rebus.cli;
    exports rebus.io.json to
            rebus.studies,
            rebus.server,
            rebus.cli;
    exports rebus.io.page to
            rebus.studies,
            rebus.server;
    exports rebus.io.cells to
            rebus.server;
    exports rebus.io.grid to
            rebus.server;
    exports rebus.io.schedule to
            rebus.server;
    exports rebus.io.output to
            rebus.studies,
            rebus.server,
            rebus.cli;
}
