import org.jspecify.annotations.NullMarked;

/** The model of a day and a plan, and the plugin contracts. */
@NullMarked
@SuppressWarnings("module") // The friends of rebus.api.text are compiled later.
module rebus.api {
    requires static transitive org.jspecify;

    exports rebus.api;
    exports rebus.api.day;
    exports rebus.api.plan;
    exports rebus.api.plugin;
    exports rebus.api.text to
            rebus.core,
            rebus.io,
            rebus.studies,
            rebus.server,
            rebus.cli,
            rebus.testkit;
}
