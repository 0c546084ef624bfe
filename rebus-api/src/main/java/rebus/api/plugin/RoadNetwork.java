package rebus.api.plugin;

import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import rebus.api.BadInputException;
import rebus.api.day.Coordinates;
import rebus.api.day.Place;
import rebus.api.day.TravelTimes;

/** An open {@link TravelSource}. Several threads may call it at once. Every place that it is given has coordinates. */
public interface RoadNetwork extends Closeable {
    /**
     * Times and distances, indexed by origin and then destination. The answer is complete: reading it fetches nothing.
     * A pair with no route is {@link TravelTimes#NO_WAY}, never an estimate.
     *
     * @throws BadInputException with a fault for each place that is too far from any road, placed by its id
     * @throws IOException if the source fails; the message is shown to the user
     */
    TravelTimes times(TravelQuery query) throws IOException;

    /** The line that a vehicle follows from one place to another; empty if there is no way, or the source draws none. */
    default Optional<List<Coordinates>> path(Place from, Place to) throws IOException {
        return Optional.empty();
    }

    @Override
    default void close() throws IOException {}
}
