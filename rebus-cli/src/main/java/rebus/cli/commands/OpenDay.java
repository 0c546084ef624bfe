package rebus.cli.commands;

import rebus.api.day.Day;
import rebus.core.Planner;
import rebus.core.Plugins;
import rebus.core.Roads;
import rebus.core.Settings;

/** A day with its travel times, and a planner for it. Closing it releases the source of those times. */
final class OpenDay implements AutoCloseable {
    final Plugins plugins;
    final Settings settings;
    final Planner planner;
    final Roads roads;
    final Day day;

    OpenDay(Day asRead, Plugins plugins, Settings settings) {
        this.plugins = plugins;
        this.settings = settings;
        planner = Planner.of(plugins, settings);
        roads = Roads.of(plugins, settings);
        try {
            day = roads.timed(asRead);
        } catch (RuntimeException failure) {
            roads.close();
            throw failure;
        }
    }

    @Override
    public void close() {
        roads.close();
    }
}
