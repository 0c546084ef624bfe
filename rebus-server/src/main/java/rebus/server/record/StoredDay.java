package rebus.server.record;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Duration;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import rebus.api.BadInputException;
import rebus.api.day.ClockTime;
import rebus.api.day.Day;
import rebus.core.Plugins;
import rebus.core.Settings;
import rebus.core.live.LiveDay;
import rebus.core.live.state.DayState;
import rebus.core.live.state.Itinerary;
import rebus.core.live.state.States;
import rebus.core.live.state.Ticket;
import rebus.io.json.Json;

/** A live day as plain data. The rest of the server knows the core's state, and its stored form, only through this. */
public final class StoredDay {
    private final DayState state;

    private StoredDay(DayState state) {
        this.state = state;
    }

    /** A day before its first outcome. */
    public static StoredDay origin(Day day) {
        return new StoredDay(Replay.origin(day));
    }

    /** The data of a live day. It copies nothing. */
    public static StoredDay of(LiveDay live) {
        return new StoredDay(States.of(live));
    }

    /**
     * The day after these outcomes, of which the first was written for this one.
     *
     * @throws BadInputException if one cannot be read
     */
    public StoredDay after(List<byte[]> outcomes) {
        return new StoredDay(Replay.of(state, outcomes));
    }

    /** All that leads from this state of a day to a later one. */
    public byte[] outcomeTo(StoredDay later) {
        return Outcome.between(state, later.state);
    }

    /** The live day again, with no search and no call into a plugin. The settings serve plugins that it has no keys for. */
    public LiveDay restore(Plugins plugins, Settings settings) {
        return States.restore(state, plugins, settings);
    }

    /** The vehicles whose routes differ in a later state. */
    public SortedSet<String> routesChangedIn(StoredDay later) {
        SortedSet<String> vehicles = new TreeSet<>();
        addMissing(state.itineraries(), later.state.itineraries(), vehicles);
        addMissing(later.state.itineraries(), state.itineraries(), vehicles);
        return vehicles;
    }

    private static void addMissing(List<Itinerary> sought, List<Itinerary> among, Set<String> vehicles) {
        Set<Itinerary> same = Collections.newSetFromMap(new IdentityHashMap<>());
        same.addAll(among);
        for (Itinerary itinerary : sought) {
            if (!same.contains(itinerary)
                    && among.stream().noneMatch(other -> other.route().equals(itinerary.route()))) {
                vehicles.add(itinerary.route().vehicle());
            }
        }
    }

    /** The places, vehicles and requests so far. */
    public Day day() {
        return state.day();
    }

    /** The clock. */
    public ClockTime now() {
        return state.now();
    }

    /** With the clock set back, after the host's had been ahead. */
    public StoredDay rewoundTo(ClockTime earlier) {
        return new StoredDay(state.withNow(earlier));
    }

    /** How far behind a vehicle is said to be running; zero if nobody has said so. */
    public Duration delayOf(String vehicle) {
        return Duration.ZERO;
    }

    /** Whether a break was forced in. */
    public boolean isForced(String pause) {
        return state.marks().forced().contains(pause);
    }

    /** Whether a vehicle takes no more work. */
    public boolean isWithdrawn(String vehicle) {
        return state.marks().withdrawn().contains(vehicle);
    }

    /** Whether a request's rider was not there. False for an id that the day does not have. */
    public boolean isNoShow(String request) {
        return state.tickets().stream()
                .anyMatch(ticket -> ticket.request().equals(request) && ticket.standing() == Ticket.Standing.NO_SHOW);
    }

    /** How travel differs from the day's own, as the API shows it. */
    public JsonNode traffic() {
        ObjectNode node =
                Json.object().set("factor", Json.number(state.traffic().factor()));
        return node.set("drives", Json.array(state.traffic().drives(), Pieces::write));
    }
}
