package rebus.core;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import rebus.api.BadInputException;
import rebus.api.Fault;
import rebus.api.PluginException;
import rebus.api.day.Coordinates;
import rebus.api.day.Day;
import rebus.api.day.Place;
import rebus.api.day.RoadPaths;
import rebus.api.day.TravelMatrix;
import rebus.api.plugin.StreetMap;
import rebus.core.settings.Configuration;
import rebus.core.settings.TrafficProfiles;
import rebus.core.travel.MatrixFetch;
import rebus.core.travel.OpenSource;
import rebus.core.travel.TravelRecord;

/**
 * Gives days their travel times from the source that the setting {@code travel.source} names. The source is opened when
 * first needed and stays open, so keep one for as long as there are days to time. It is safe for threads.
 *
 * <pre>{@code
 * try (Roads roads = Roads.of(plugins, settings)) {
 *     Plan plan = planner.plan(roads.timed(day));
 * }
 * }</pre>
 *
 * <p>A request whose place is far from any road, or cut off from the rest, is merely unserved. It is a {@link
 * BadInputException} that names the places if most are far from any road, if one has no coordinates, if a depot is far from
 * any road or every depot is cut off, or if an added place is either.
 * A source that fails is a {@link PluginException}. Straight lines never stand in for a source.
 */
public final class Roads implements RoadPaths, AutoCloseable {
    private static final TravelMatrix NO_PLACES = TravelMatrix.of(new double[0][], new double[0][]);

    private final Optional<OpenSource> source;
    private final boolean straightLines;
    private final TrafficProfiles traffic;

    Roads(Configuration configuration) {
        source = configuration.travelSource().map(OpenSource::new);
        straightLines = configuration.straightLines();
        traffic = configuration.traffic();
    }

    /**
     * From the operator's settings. It opens nothing yet.
     *
     * @throws BadInputException if the settings do not fit the plugins
     */
    public static Roads of(Plugins plugins, Settings settings) {
        return new Roads(Configuration.resolve(plugins, settings));
    }

    /** The name of the chosen source. */
    public Optional<String> source() {
        return source.map(OpenSource::name);
    }

    /**
     * The day with a matrix from the source, if there is one, and with the profile of traffic that the settings give it. A
     * matrix or traffic that the day has already stays.
     */
    public Day timed(Day day) {
        return timed(day, warning -> {});
    }

    /** As {@link #timed(Day)}, with a warning for each place that is far from any road or cut off, but does not stop the day. */
    public Day timed(Day day, Consumer<Fault> warnings) {
        return withUsualTimes(traffic.appliedTo(day), warnings);
    }

    private Day withUsualTimes(Day day, Consumer<Fault> warnings) {
        if (day.travel() instanceof TravelMatrix) {
            return day;
        }
        if (source.isEmpty() && !straightLines) {
            throw new BadInputException(
                    TravelRecord.STRAIGHT_LINES,
                    "the day has no travel matrix, and this setting refuses straight lines, as it does for every plan that"
                            + " was made on roads; give travel.source and its settings, or the day that holds the matrix,"
                            + " or set it to true");
        }
        return source.map(open -> fetched(open, day, NO_PLACES, day.places(), warnings))
                .orElse(day);
    }

    /** The day, with a matrix as from {@link #timed(Day)}, with more places at the end. Only their rows and columns are fetched. */
    public Day withPlaces(Day day, List<Place> added) {
        Day timed = withUsualTimes(day, warning -> {});
        if (added.isEmpty()) {
            return timed;
        }
        List<Place> places =
                Stream.concat(day.places().stream(), added.stream()).toList();
        if (!(timed.travel() instanceof TravelMatrix matrix)) {
            return day.withPlaces(places, day.travel());
        }
        OpenSource open = source.orElseThrow(() -> new BadInputException(
                "place \"" + added.get(0).id() + "\"",
                "the day's travel matrix has no times for it; use one of the day's places, or set travel.source"));
        return fetched(open, day, matrix, places, warning -> {});
    }

    private static Day fetched(
            OpenSource open, Day day, TravelMatrix known, List<Place> places, Consumer<Fault> warnings) {
        return day.withPlaces(places, new MatrixFetch(open, day, known, places).run(warnings));
    }

    /**
     * The source's addresses and streets, if it has any. The first call opens them, which may import a map. They are
     * closed with this.
     */
    public Optional<StreetMap> streets() {
        return source.flatMap(OpenSource::streets);
    }

    @Override
    public Optional<List<Coordinates>> path(Place from, Place to) {
        return source.flatMap(open -> open.path(from, to));
    }

    @Override
    public void close() {
        source.ifPresent(OpenSource::close);
    }
}
