import org.jspecify.annotations.NullMarked;

/** HTTP, storage and the console. */
@NullMarked
module rebus.server {
    requires transitive rebus.core;
    requires rebus.io;
    requires rebus.studies;
    requires com.google.common;
    requires com.zaxxer.hikari;
    requires flyway.core;
    requires io.javalin;
    requires java.sql;
    requires micrometer.core;
    requires micrometer.registry.prometheus;
    requires org.slf4j;
    requires org.yaml.snakeyaml;

    exports rebus.server;
}
