import org.jspecify.annotations.NullMarked;

/** HTTP, storage and the console. */
@NullMarked
@SuppressWarnings("module") // rebus.cli is compiled later.
module rebus.server {
    requires transitive rebus.core;
    requires rebus.io;
    requires rebus.studies;
    requires com.fasterxml.jackson.databind;
    requires com.google.common;
    requires com.zaxxer.hikari;
    requires io.javalin;
    requires io.nayuki.qrcodegen;
    requires java.sql;
    requires org.slf4j;
    requires org.yaml.snakeyaml;

    // Reading one automatic module is reading them all, and so Flyway and lib-recur, which are named by their files.
    requires micrometer.core;
    requires micrometer.registry.prometheus;

    exports rebus.server;
    exports rebus.server.history to
            rebus.cli;
    exports rebus.server.settings to
            rebus.cli;
}
