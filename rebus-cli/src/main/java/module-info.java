import org.jspecify.annotations.NullMarked;

/** The commands and the distribution. */
@NullMarked
module rebus.cli {
    requires info.picocli;
    requires rebus.core;
    requires rebus.io;
    requires rebus.studies;
    requires rebus.server;
    requires rebus.objectives;
    requires rebus.constraints;
    requires rebus.taxi;
    requires rebus.roads;

    exports rebus.cli;

    opens rebus.cli.commands to
            info.picocli;
}
