package rebus.core.live.dispatch;

import com.google.common.base.Suppliers;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import rebus.api.day.Break;
import rebus.api.day.ClockTime;
import rebus.api.day.Day;
import rebus.api.day.FleetVehicle;
import rebus.api.day.Request;
import rebus.api.day.StopKind;
import rebus.api.plan.Explanation;
import rebus.api.plan.Plan;
import rebus.api.plan.Route;
import rebus.core.Plugins;
import rebus.core.Search;
import rebus.core.Settings;
import rebus.core.live.Alert;
import rebus.core.live.DayStatistics;
import rebus.core.live.LiveDay;
import rebus.core.live.MovePreview;
import rebus.core.live.Proposal;
import rebus.core.live.Quote;
import rebus.core.live.Reassignment;
import rebus.core.live.Trip;
import rebus.core.live.Undo;
import rebus.core.live.moment.Goals;
import rebus.core.live.moment.Moment;
import rebus.core.live.moment.Reckoning;
import rebus.core.live.moment.Refuse;
import rebus.core.live.routing.Promises;
import rebus.core.live.routing.Turnaround;
import rebus.core.live.state.DayState;
import rebus.core.live.state.Ticket;
import rebus.core.live.views.Alerts;
import rebus.core.live.views.Changes;
import rebus.core.live.views.Plans;
import rebus.core.live.views.Trips;
import rebus.core.settings.LiveSettings;

/** The {@link LiveDay} of one moment. It hands each call to the class that knows about it. */
public final class Dispatcher implements LiveDay {
    private final Moment moment;
    private final Supplier<Plan> plan;
    private final Supplier<List<Alert>> alerts;
    private final Supplier<DayStatistics> statistics;

    private Dispatcher(Moment moment) {
        this.moment = moment;
        plan = Suppliers.memoize(() -> Plans.of(moment));
        alerts = Suppliers.memoize(() -> Alerts.of(moment));
        statistics = Suppliers.memoize(() -> Plans.statistics(moment, plan.get()));
    }

    public static LiveDay open(Day day, Plugins plugins, Settings settings, ClockTime now, Search search) {
        return new Dispatcher(Opening.open(day, plugins, settings, now, search));
    }

    public static LiveDay restore(DayState state, Plugins plugins, Settings settings) {
        return new Dispatcher(new Moment(state, Goals.salvaged(plugins, settings, state.settings())));
    }

    public DayState state() {
        return moment.state;
    }

    /** A command may have changed when a vehicle is back, or timed stops in the past, which are then under way. */
    private LiveDay next(Moment after) {
        return after.equals(moment)
                ? this
                : new Dispatcher(Reckoning.at(Turnaround.passedOn(moment, after), after.now()));
    }

    private LiveDay rearranged(Moment after) {
        return next(Changes.counted(moment, after));
    }

    @Override
    public ClockTime now() {
        return moment.state.now();
    }

    @Override
    public Day day() {
        return moment.day();
    }

    @Override
    public Map<String, String> settings() {
        return moment.goals.recorded();
    }

    @Override
    public Duration replanEvery() {
        return moment.goals.live().values().get(LiveSettings.REPLAN_EVERY);
    }

    @Override
    public List<Route> routes() {
        return Plans.routes(moment);
    }

    @Override
    public Plan plan() {
        return plan.get();
    }

    @Override
    public Trip trip(String request) {
        return Trips.of(moment, request);
    }

    @Override
    public List<Trip> trips() {
        return Trips.all(moment);
    }

    @Override
    public List<Alert> alerts() {
        return alerts.get();
    }

    @Override
    public DayStatistics statistics() {
        return statistics.get();
    }

    @Override
    public Explanation explain(String job) {
        return Plans.explain(moment, job);
    }

    @Override
    public List<Reassignment> movedSince(LiveDay earlier) {
        return Changes.between(((Dispatcher) earlier).moment, moment);
    }

    @Override
    public LiveDay at(ClockTime time) {
        if (time.millis() < moment.now()) {
            throw Refuse.notNow("the clock stands at " + now() + ", and cannot go back to " + time);
        }
        return next(moment.asOf(time.millis()));
    }

    @Override
    public LiveDay withPlacesOf(Day extended) {
        return next(TravelChanges.withPlacesOf(moment, extended));
    }

    @Override
    public Quote quote(Request request) {
        return Quotes.of(moment, request);
    }

    @Override
    public LiveDay book(Request request, Duration offset) {
        return next(Bookings.book(moment, request, offset));
    }

    @Override
    public LiveDay changeRequest(Request request) {
        return rearranged(Bookings.change(moment, request));
    }

    @Override
    public LiveDay cancel(String request) {
        return rearranged(Bookings.callOff(moment, request, Ticket.Standing.CANCELLED));
    }

    @Override
    public LiveDay noShow(String request) {
        return rearranged(Bookings.callOff(moment, request, Ticket.Standing.NO_SHOW));
    }

    @Override
    public LiveDay confirm() {
        return next(Promises.confirm(moment));
    }

    @Override
    public LiveDay acknowledge(String request) {
        return next(Bookings.acknowledged(moment, moment.request(request).id()));
    }

    @Override
    public LiveDay addVehicle(FleetVehicle vehicle) {
        return rearranged(Fleet.add(moment, vehicle));
    }

    @Override
    public LiveDay changeVehicle(FleetVehicle vehicle) {
        return rearranged(Fleet.change(moment, vehicle));
    }

    @Override
    public LiveDay withdrawVehicle(String vehicle) {
        return rearranged(Fleet.withdraw(moment, vehicle));
    }

    @Override
    public LiveDay forceBreak(String vehicle, Break pause) {
        return rearranged(Breaks.force(moment, vehicle, pause));
    }

    @Override
    public LiveDay changeBreak(Break pause) {
        return rearranged(Breaks.change(moment, pause));
    }

    @Override
    public LiveDay withdrawBreak(String pause) {
        return rearranged(Breaks.withdraw(moment, pause));
    }

    @Override
    public LiveDay reportArrival(String vehicle, StopKind kind, @Nullable String job, ClockTime time) {
        return next(Reports.report(moment, vehicle, kind, job, time, false));
    }

    @Override
    public LiveDay correctArrival(String vehicle, StopKind kind, @Nullable String job, ClockTime time) {
        return next(Reports.report(moment, vehicle, kind, job, time, true));
    }

    @Override
    public LiveDay reportArrival(String vehicle, int shift, StopKind kind, @Nullable String job, ClockTime time) {
        return reportArrival(vehicle, kind, job, time);
    }

    @Override
    public LiveDay correctArrival(String vehicle, int shift, StopKind kind, @Nullable String job, ClockTime time) {
        return correctArrival(vehicle, kind, job, time);
    }

    @Override
    public LiveDay reportDelay(String vehicle, Duration late) {
        throw Refuse.notNow("a delay cannot be recorded yet");
    }

    @Override
    public Undo undo(LiveDay before, LiveDay after) {
        throw Refuse.notNow("this command cannot be taken back");
    }

    @Override
    public Optional<Duration> travelTime(String from, String to) {
        return moment.network.millis(from, to, 1).stream()
                .mapToObj(Duration::ofMillis)
                .findFirst();
    }

    @Override
    public LiveDay withTrafficFactor(double factor) {
        return next(TravelChanges.withFactor(moment, factor));
    }

    @Override
    public LiveDay withTravelTime(String from, String to, @Nullable Duration time) {
        return next(TravelChanges.withTime(moment, from, to, time));
    }

    @Override
    public MovePreview previewMove(String request, String vehicle) {
        return Moves.preview(moment, request, vehicle);
    }

    @Override
    public LiveDay move(String request, String vehicle) {
        return rearranged(Moves.checked(moment, request, vehicle));
    }

    @Override
    public LiveDay forceMove(String request, String vehicle) {
        return rearranged(Moves.forced(moment, request, vehicle));
    }

    @Override
    public LiveDay pin(String job) {
        return next(Moves.pinned(moment, job, true));
    }

    @Override
    public LiveDay unpin(String job) {
        return next(Moves.pinned(moment, job, false));
    }

    @Override
    public Proposal propose(Search search) {
        return Replanning.propose(moment, search);
    }

    @Override
    public LiveDay adopt(Proposal proposal) {
        return rearranged(Adoption.adopt(moment, proposal));
    }

    @Override
    public LiveDay configure(Plugins plugins, Settings settings) {
        return next(Opening.configure(moment, plugins, settings));
    }

    @Override
    public LiveDay reload(Plugins plugins, Settings settings) {
        return next(Opening.reload(moment, plugins, settings));
    }

    @Override
    public String toString() {
        return day() + " at " + now();
    }
}
