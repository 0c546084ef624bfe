package rebus.core.travel;

import com.google.common.cache.Cache;
import com.google.common.cache.CacheBuilder;
import com.google.common.collect.ImmutableList;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import rebus.api.BadInputException;
import rebus.api.PluginException;
import rebus.api.day.Coordinates;
import rebus.api.day.Place;
import rebus.api.day.TravelTimes;
import rebus.api.plugin.RoadNetwork;
import rebus.api.plugin.StreetMap;
import rebus.api.plugin.TravelQuery;
import rebus.api.plugin.TravelSource;
import rebus.core.loading.ContextLoader;
import rebus.core.settings.Configured;

/** The chosen source: opened on first use, with its paths remembered and its failures put in its name. */
public final class OpenSource {
    /** Some 30 MB. A live map asks for the same legs again after every change. */
    private static final int REMEMBERED_POINTS = 1_000_000;

    private final Configured<TravelSource> source;
    private final Cache<List<Place>, List<Coordinates>> paths = CacheBuilder.newBuilder()
            .maximumWeight(REMEMBERED_POINTS)
            .weigher((List<Place> ends, List<Coordinates> line) -> 1 + line.size())
            .build();
    private @Nullable RoadNetwork network;
    private final OpenStreets streets = new OpenStreets(this);

    interface Call<T> {
        T run() throws IOException;
    }

    public OpenSource(Configured<TravelSource> source) {
        this.source = source;
    }

    public String name() {
        return source.name();
    }

    /** A failure to open is not remembered, so a server recovers once its map is in place. */
    synchronized RoadNetwork network() {
        if (network == null) {
            network = guarded(() -> Objects.requireNonNull(source.plugin().open(source.values()), "open gave null"));
        }
        return network;
    }

    /** Its addresses and streets, if it has any. */
    public Optional<StreetMap> streets() {
        return streets.open(() -> source.plugin().openStreets(source.values()));
    }

    TravelTimes times(List<Place> origins, List<Place> destinations) {
        return guarded(() -> network().times(TravelQuery.of(origins, destinations)));
    }

    public Optional<List<Coordinates>> path(Place from, Place to) {
        if (from.coordinates().isEmpty()
                || to.coordinates().isEmpty()
                || from.coordinates().equals(to.coordinates())) {
            return Optional.empty();
        }
        List<Coordinates> line = paths.getIfPresent(List.of(from, to));
        if (line == null) {
            line = guarded(() -> network()
                    .path(from, to)
                    .map(road -> doorToDoor(from, road, to))
                    .orElse(List.of()));
            paths.put(List.of(from, to), line);
        }
        return line.isEmpty() ? Optional.empty() : Optional.of(line);
    }

    private static List<Coordinates> doorToDoor(Place from, List<Coordinates> road, Place to) {
        return ImmutableList.<Coordinates>builder()
                .add(from.coordinates().orElseThrow())
                .addAll(road)
                .add(to.coordinates().orElseThrow())
                .build();
    }

    public synchronized void close() {
        streets.close();
        RoadNetwork open = network;
        network = null;
        if (open != null) {
            guarded(() -> {
                open.close();
                return open;
            });
        }
    }

    <T> T guarded(Call<T> call) {
        try (var unused = ContextLoader.of(source.plugin())) {
            return call.run();
        } catch (BadInputException | PluginException e) {
            throw e;
        } catch (IOException e) {
            throw failure("failed: " + Objects.requireNonNullElse(e.getMessage(), e), e);
        } catch (UncheckedIOException e) {
            throw failure(
                    "failed: " + Objects.requireNonNullElse(e.getCause(), e).getMessage(), e);
        } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
            throw source.threw(e);
        }
    }

    PluginException failure(String what, @Nullable Throwable cause) {
        return new PluginException("travel source " + source + " " + what, cause);
    }
}
