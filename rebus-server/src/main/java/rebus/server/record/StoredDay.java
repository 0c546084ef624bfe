package rebus.server.record;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rebus.api.day.ClockTime;
import rebus.api.day.Day;
import rebus.api.day.FleetVehicle;
import rebus.api.plan.Route;
import rebus.core.Plugins;
import rebus.core.Settings;
import rebus.core.live.LiveDay;
import rebus.core.live.state.DayState;
import rebus.core.live.state.Delay;
import rebus.core.live.state.Handout.Sheet;
import rebus.core.live.state.IdMap;
import rebus.core.live.state.Itinerary;
import rebus.core.live.state.Opener;
import rebus.io.json.Json;

/** A live day as plain data. The rest of the server knows the core's state, and its stored form, only through this. */
public final class StoredDay {
    private static final Opener<LiveDay> OPENER = Opener.find();

    private final DayState state;

    /** What the next outcome applies to, if that too was stored by 1.0.0. */
    private final @Nullable FirstFormat first;

    private StoredDay(DayState state, @Nullable FirstFormat first) {
        this.state = state;
        this.first = first;
    }

    /** A day before its first outcome. */
    public static StoredDay origin(Day day) {
        return new StoredDay(DayState.of(day, 0, Map.of()), FirstFormat.EMPTY);
    }

    /** The data of a live day. It copies nothing. */
    public static StoredDay of(LiveDay live) {
        return new StoredDay(OPENER.stateOf(live), null);
    }

    static StoredDay of(DayState state) {
        return new StoredDay(state, null);
    }

    /** The day after these outcomes, of which the first was written for this one. It throws if one cannot be read. */
    public StoredDay after(List<byte[]> outcomes) {
        Replay replay = new Replay(state, first);
        outcomes.forEach(outcome -> Json.read(outcome, "", replay::apply));
        return new StoredDay(replay.state(), replay.first());
    }

    /** All that leads from this state of a day to another. */
    public byte[] outcomeTo(StoredDay later) {
        return Outcome.between(state, later.state);
    }

    /** The live day again, with no search and no call into a plugin. The settings serve plugins that it has no keys for. */
    public LiveDay restore(Plugins plugins, Settings settings) {
        return OPENER.restore(state, plugins, settings);
    }

    /** With the clock put back. What only the clock had presumed is open again. */
    public StoredDay rewoundTo(ClockTime earlier) {
        return new StoredDay(state.at(earlier.millis()), null);
    }

    /** The vehicles whose routes, as a plan shows them, differ in a later state. */
    public SortedSet<String> routesChangedIn(StoredDay later) {
        SortedSet<String> vehicles = new TreeSet<>(later.state.routes().differences(state.routes()));
        vehicles.removeIf(vehicle -> routesOf(vehicle).equals(later.routesOf(vehicle)));
        return vehicles;
    }

    /** The vehicles and hires whose sheets, with stops on them, have been given out on the way to a later state. */
    public List<String> sheetsGivenIn(StoredDay later) {
        IdMap<Sheet> sheets = later.state.marks().handout().sheets();
        return sheets.differences(state.marks().handout().sheets()).stream()
                .filter(vehicle -> Stream.ofNullable(sheets.get(vehicle))
                        .anyMatch(sheet -> !sheet.lines().isEmpty()))
                .toList();
    }

    /** Those of every vehicle and hire, as a plan shows them. */
    public List<Route> routes() {
        return state.routes()
                .ids()
                .sorted()
                .flatMap(vehicle -> routesOf(vehicle).stream())
                .toList();
    }

    private List<Route> routesOf(String vehicle) {
        return state.routesOf(vehicle).stream().map(Itinerary::toRoute).toList();
    }

    /** The places, vehicles and requests so far. */
    public Day day() {
        return state.day();
    }

    /** The clock. */
    public ClockTime now() {
        return new ClockTime(state.now());
    }

    /** Whether a break was forced in. */
    public boolean isForced(String pause) {
        return state.marks().forced().contains(pause);
    }

    /** Whether a vehicle takes no more work. */
    public boolean isWithdrawn(String vehicle) {
        return state.marks().withdrawn().contains(vehicle);
    }

    /** The withdrawn vehicles, as they were before that. */
    public List<FleetVehicle> withdrawnVehicles() {
        return state.marks().spares().stream()
                .filter(vehicle -> isWithdrawn(vehicle.id()))
                .toList();
    }

    /** The live day again without any plugin, which is enough for its trips and their outcomes. */
    public LiveDay withoutPlugins() {
        return restore(Plugins.none(), Settings.none());
    }

    /** Whether the day is a fixed record. */
    public boolean isClosed() {
        return state.marks().isClosed();
    }

    /** Whether a request's rider was not there. False for an id that the day does not have. */
    public boolean isNoShow(String request) {
        return state.booking(request).isNoShow();
    }

    /** How late a vehicle is said to be running; zero if it is not. */
    public Duration delayOf(String vehicle) {
        return Duration.ofMillis(state.routesOf(vehicle).stream()
                .flatMap(route -> Stream.ofNullable(route.delay()))
                .mapToLong(Delay::millis)
                .sum());
    }

    /** How travel differs from the day's own, as the API shows it. */
    public JsonNode traffic() {
        ObjectNode node =
                Json.object().set("factor", Json.number(state.traffic().factor()));
        return node.set("drives", Json.array(state.traffic().drives(), Outcome::drive));
    }

    DayState state() {
        return state;
    }
}
