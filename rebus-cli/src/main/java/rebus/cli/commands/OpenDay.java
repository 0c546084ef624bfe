package rebus.cli.commands;

import java.util.ArrayList;
import java.util.List;
import rebus.api.Fault;
import rebus.api.day.Day;
import rebus.api.day.TravelMatrix;
import rebus.cli.terminal.Terminal;
import rebus.core.Exporter;
import rebus.core.Planner;
import rebus.core.Plugins;
import rebus.core.Roads;
import rebus.core.Settings;

/** A day with its travel times, and a planner for it. Closing it releases the source of those times. */
final class OpenDay implements AutoCloseable {
    private static final int MOST_WARNINGS = 20;

    final Plugins plugins;
    final Settings settings;
    final Planner planner;
    final Roads roads;
    final Day day;
    private final Day asRead;
    private final List<Fault> unreachable = new ArrayList<>();

    OpenDay(Day asRead, Plugins plugins, Settings settings) {
        this.asRead = asRead;
        this.plugins = plugins;
        this.settings = settings;
        planner = Planner.of(plugins, settings);
        roads = Roads.of(plugins, settings);
        try {
            day = roads.timed(asRead, unreachable::add);
        } catch (RuntimeException failure) {
            roads.close();
            throw failure;
        }
    }

    List<Exporter> exporters() {
        return Exporter.all(plugins, settings);
    }

    /** Says what part the source of travel times played, if one is set. */
    void sayTravelSource(Terminal terminal) {
        roads.source()
                .map(source -> asRead.travel() instanceof TravelMatrix
                        ? "The day has its own travel matrix, so " + source + " only draws the roads."
                        : "Travel times are from " + source + ".")
                .ifPresent(terminal::say);
        warnOfUnreachablePlaces(terminal);
    }

    void warnOfUnreachablePlaces(Terminal terminal) {
        unreachable.stream().limit(MOST_WARNINGS).forEach(place -> terminal.warn("warning: " + place));
        if (unreachable.size() > MOST_WARNINGS) {
            terminal.warn("warning: " + (unreachable.size() - MOST_WARNINGS) + " more places cannot be reached");
        }
    }

    @Override
    public void close() {
        roads.close();
    }
}
