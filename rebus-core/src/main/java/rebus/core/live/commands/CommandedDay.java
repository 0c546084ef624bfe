package rebus.core.live.commands;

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
import rebus.api.plan.Reason;
import rebus.api.plan.Route;
import rebus.core.Plugins;
import rebus.core.Search;
import rebus.core.Settings;
import rebus.core.live.Alert;
import rebus.core.live.DayStatistics;
import rebus.core.live.LiveDay;
import rebus.core.live.MovePreview;
import rebus.core.live.Notice;
import rebus.core.live.Proposal;
import rebus.core.live.Quote;
import rebus.core.live.Reassignment;
import rebus.core.live.Trip;
import rebus.core.live.TripOutcome;
import rebus.core.live.Undo;
import rebus.core.live.routing.Promises;
import rebus.core.live.routing.Turnaround;
import rebus.core.live.snapshot.Refuse;
import rebus.core.live.snapshot.RunningDay;
import rebus.core.live.state.Booking;
import rebus.core.live.state.Handout;
import rebus.core.live.views.Alerts;
import rebus.core.live.views.Changes;
import rebus.core.live.views.Plans;
import rebus.core.live.views.Trips;
import rebus.core.settings.LiveSettings;

/** The {@link LiveDay} of one moment. It hands each call to the class that knows about it. */
final class CommandedDay implements LiveDay {
    private record Undone(LiveDay day, List<Reason> misfits) implements Undo {}

    private final RunningDay live;
    private final Supplier<Plan> plan;
    private final Supplier<List<Alert>> alerts;
    private final Supplier<DayStatistics> statistics;
    private final Supplier<List<Notice>> notices;

    CommandedDay(RunningDay live) {
        this.live = live;
        plan = Suppliers.memoize(() -> Plans.of(live));
        alerts = Suppliers.memoize(() -> isClosed() ? List.of() : Alerts.of(live));
        notices = Suppliers.memoize(() -> Notices.of(live));
        statistics = Suppliers.memoize(() -> Plans.statistics(live, plan.get()));
    }

    static RunningDay of(LiveDay day) {
        return ((CommandedDay) day).live;
    }

    /** A command may have changed when a vehicle is back. */
    private LiveDay next(RunningDay after) {
        return after.equals(live) ? this : new CommandedDay(Turnaround.passedOn(open(), after));
    }

    /** The day, unless it is closed. */
    private RunningDay open() {
        if (isClosed()) {
            throw Refuse.notNow("this day is closed, and its record can no longer change");
        }
        return live;
    }

    private LiveDay rearranged(RunningDay after) {
        return next(Changes.counted(live, after));
    }

    @Override
    public ClockTime now() {
        return new ClockTime(live.now());
    }

    @Override
    public Day day() {
        return live.day();
    }

    @Override
    public Map<String, String> settings() {
        return live.goals.recorded();
    }

    @Override
    public Duration replanEvery() {
        return live.setting(LiveSettings.REPLAN_EVERY);
    }

    @Override
    public List<Route> routes() {
        return Plans.routes(live);
    }

    @Override
    public Plan plan() {
        return plan.get();
    }

    @Override
    public Trip trip(String request) {
        return Trips.of(live, request);
    }

    @Override
    public List<Trip> trips() {
        return Trips.all(live);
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
        return Plans.explain(live, job);
    }

    @Override
    public List<Reassignment> movedSince(LiveDay earlier) {
        return Changes.between(of(earlier), live);
    }

    @Override
    public LiveDay at(ClockTime time) {
        if (time.millis() < live.now()) {
            throw Refuse.notNow("the clock stands at " + now() + ", and cannot go back to " + time);
        }
        return next(live.at(time.millis()));
    }

    @Override
    public LiveDay withPlacesOf(Day extended) {
        return next(TravelChanges.withPlacesOf(live, extended));
    }

    @Override
    public Quote quote(Request request) {
        return Quotes.of(open(), request);
    }

    @Override
    public LiveDay book(Request request, Duration offset) {
        return next(Bookings.book(open(), request, offset));
    }

    @Override
    public LiveDay changeRequest(Request request) {
        return rearranged(Bookings.change(open(), request));
    }

    @Override
    public LiveDay cancel(String request) {
        return rearranged(Bookings.callOff(live, request, false));
    }

    @Override
    public LiveDay noShow(String request) {
        return rearranged(Bookings.callOff(live, request, true));
    }

    @Override
    public LiveDay confirm() {
        return next(Promises.confirm(live));
    }

    @Override
    public LiveDay acknowledge(String request) {
        boolean foundRoom = live.booking(live.job(request).id()).status() == Booking.Status.FOUND_ROOM;
        RunningDay told = foundRoom ? Publishing.told(live, request) : Bookings.acknowledged(live, request);
        return next(Doubts.acknowledged(Bookings.withLegsNoted(told, request), request));
    }

    @Override
    public boolean isPublished() {
        return live.marks().handout().isPublished();
    }

    @Override
    public LiveDay publish() {
        return next(Publishing.publish(open()));
    }

    @Override
    public LiveDay unpublish() {
        return next(Publishing.with(live, Handout.NONE));
    }

    @Override
    public List<Notice> notices() {
        return notices.get();
    }

    @Override
    public LiveDay markTold(String request) {
        return next(Publishing.told(live, request));
    }

    @Override
    public LiveDay markSheetGiven(String vehicle) {
        return next(Publishing.sheetGiven(live, vehicle));
    }

    @Override
    public boolean isClosed() {
        return live.marks().isClosed();
    }

    @Override
    public Optional<TripOutcome> outcome(String request) {
        return Closing.outcome(live, request);
    }

    @Override
    public List<String> unsettled() {
        return Closing.unsettled(live);
    }

    @Override
    public LiveDay close(Map<String, TripOutcome> outcomes) {
        RunningDay closed = Closing.close(live, outcomes);
        return closed.equals(live) ? this : new CommandedDay(closed);
    }

    @Override
    public LiveDay addVehicle(FleetVehicle vehicle) {
        return rearranged(Fleet.add(live, vehicle));
    }

    @Override
    public LiveDay changeVehicle(FleetVehicle vehicle) {
        return rearranged(Fleet.change(live, vehicle));
    }

    @Override
    public LiveDay withdrawVehicle(String vehicle) {
        return rearranged(Fleet.withdraw(live, vehicle));
    }

    @Override
    public LiveDay forceBreak(String vehicle, Break pause) {
        return rearranged(Breaks.force(live, vehicle, pause));
    }

    @Override
    public LiveDay changeBreak(Break pause) {
        return rearranged(Breaks.change(live, pause));
    }

    @Override
    public LiveDay withdrawBreak(String pause) {
        return rearranged(Breaks.withdraw(live, pause));
    }

    @Override
    public LiveDay reportArrival(String vehicle, StopKind kind, @Nullable String job, ClockTime time) {
        return next(Reports.arrival(live, vehicle, Reports.ANY_SHIFT, kind, job, time, false));
    }

    @Override
    public LiveDay correctArrival(String vehicle, StopKind kind, @Nullable String job, ClockTime time) {
        return next(Reports.arrival(live, vehicle, Reports.ANY_SHIFT, kind, job, time, true));
    }

    @Override
    public LiveDay reportArrival(String vehicle, int shift, StopKind kind, @Nullable String job, ClockTime time) {
        return next(Reports.arrival(live, vehicle, shift, kind, job, time, false));
    }

    @Override
    public LiveDay correctArrival(String vehicle, int shift, StopKind kind, @Nullable String job, ClockTime time) {
        return next(Reports.arrival(live, vehicle, shift, kind, job, time, true));
    }

    @Override
    public LiveDay reportDelay(String vehicle, Duration late) {
        return next(Delays.report(live, vehicle, late));
    }

    @Override
    public Undo undo(LiveDay before, LiveDay after) {
        Undoing undoing = new Undoing(open(), of(before), of(after));
        RunningDay undone = undoing.undone();
        return new Undone(undone.equals(live) ? this : new CommandedDay(undone), undoing.misfits(undone));
    }

    @Override
    public Optional<Duration> travelTime(String from, String to) {
        return TravelChanges.drive(live, from, to).stream()
                .mapToObj(Duration::ofMillis)
                .findFirst();
    }

    @Override
    public LiveDay withTrafficFactor(double factor) {
        return next(TravelChanges.withFactor(live, factor));
    }

    @Override
    public LiveDay withTravelTime(String from, String to, @Nullable Duration time) {
        return next(TravelChanges.withTime(live, from, to, time));
    }

    @Override
    public MovePreview previewMove(String request, String vehicle) {
        return Moves.preview(open(), request, vehicle);
    }

    @Override
    public LiveDay move(String request, String vehicle) {
        return rearranged(Moves.checked(live, request, vehicle));
    }

    @Override
    public LiveDay forceMove(String request, String vehicle) {
        return rearranged(Moves.forced(live, request, vehicle));
    }

    @Override
    public LiveDay pin(String job) {
        return next(Moves.pinned(live, job, true));
    }

    @Override
    public LiveDay unpin(String job) {
        return next(Moves.pinned(live, job, false));
    }

    @Override
    public Proposal propose(Search search) {
        return Replanning.propose(open(), search);
    }

    @Override
    public LiveDay adopt(Proposal proposal) {
        return rearranged(Adoption.adopt(open(), proposal));
    }

    @Override
    public LiveDay configure(Plugins plugins, Settings settings) {
        return next(Opening.configure(live, plugins, settings));
    }

    @Override
    public LiveDay reload(Plugins plugins, Settings settings) {
        return isClosed() ? this : next(Opening.reload(live, plugins, settings));
    }

    @Override
    public String toString() {
        return day() + " at " + now();
    }
}
