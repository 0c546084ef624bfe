package rebus.core.live;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import rebus.api.BadInputException;
import rebus.api.PluginException;
import rebus.api.day.Break;
import rebus.api.day.ClockTime;
import rebus.api.day.Day;
import rebus.api.day.FleetVehicle;
import rebus.api.day.Request;
import rebus.api.day.StopKind;
import rebus.api.plan.Explanation;
import rebus.api.plan.Plan;
import rebus.api.plan.Route;
import rebus.core.Planner;
import rebus.core.Plugins;
import rebus.core.Roads;
import rebus.core.Search;
import rebus.core.Settings;
import rebus.core.live.state.Opener;

/**
 * A day at one moment while it is driven. It is immutable and safe for threads: a command gives the next day, or this one
 * if there was nothing to do, and a command that throws changes nothing. It has no clock, thread or database of its own.
 *
 * <pre>{@code
 * LiveDay live = LiveDay.open(day, plugins, settings, Search.standard());
 * live = live.at(ClockTime.parse("08:00")).book(request);
 * Trip trip = live.trip(request.id());
 * }</pre>
 *
 * <p>Any method may throw a {@link RefusedException}, a {@link BadInputException} for a value that is wrong at any time, or
 * a {@link PluginException}. This interface is not for others to implement.
 */
public interface LiveDay {
    /** Plans a day as {@link Planner#plan(Day, Search)} does, and starts it at 0:00. */
    static LiveDay open(Day day, Plugins plugins, Settings settings, Search search) {
        return open(day, plugins, settings, ClockTime.FIRST, search);
    }

    /** Starts a day at a later time, before which no vehicle sets out. */
    static LiveDay open(Day day, Plugins plugins, Settings settings, ClockTime now, Search search) {
        return Opener.<LiveDay>find().open(day, plugins, settings, now, search);
    }

    /** The time of the day. */
    ClockTime now();

    /** The places, vehicles and requests so far, with their promises. Cancelled requests are among them. */
    Day day();

    /** The goals, rules, timing and {@code live} settings of this day, by key. None names a file, jar or host. */
    Map<String, String> settings();

    /** How often the host should replan, by the setting {@code live.replanEvery}. Zero is never. */
    Duration replanEvery();

    /** The routes of {@link #plan()}, without the work of pricing them, and so without chances. */
    List<Route> routes();

    /** What has been driven and what is still to come. Every request is in one route, or among the unserved. */
    Plan plan();

    /** Where a request stands. */
    Trip trip(String request);

    /** Where each request stands, in the day's order. */
    List<Trip> trips();

    /** What needs the dispatcher, the most urgent first. */
    List<Alert> alerts();

    /** Planned figures beside actual ones. */
    DayStatistics statistics();

    /** What a job costs where it is, and what each other vehicle would charge now or why it cannot. */
    Explanation explain(String job);

    /** The requests whose vehicle differs from that in an earlier moment of this day. */
    List<Reassignment> movedSince(LiveDay earlier);

    /** Moves the clock on. Where no report says otherwise, vehicles are taken to keep to the plan. */
    LiveDay at(ClockTime time);

    /**
     * Takes the places and travel of a day that {@link Roads#withPlaces} has made from {@link #day()}. A day of straight
     * lines does not need this: there, a command brings its new places along.
     */
    LiveDay withPlacesOf(Day extended);

    /** The times near the one asked for that could be promised. It books nothing. */
    Quote quote(Request request);

    /** Gives a request a vehicle and a promise, or records why not; see {@link #trip}. The same booking again does nothing. */
    default LiveDay book(Request request) {
        return book(request, Duration.ZERO);
    }

    /** Books a request this much later than it asks, as by an {@link Offer#offset()}. The time first asked for is kept. */
    LiveDay book(Request request, Duration offset);

    /** Replaces the request of the same id. It is refused if it would leave an accepted rider without a vehicle. */
    LiveDay changeRequest(Request request);

    /** Withdraws a request whose pickup has not been reported. */
    LiveDay cancel(String request);

    /** Records that the rider was not there. */
    LiveDay noShow(String request);

    /** Gives a promise to each planned request that has none and is not under way. */
    LiveDay confirm();

    /** Clears the alert that a refused request has found room, and vouches for the reports and no-show of a job that are in doubt. */
    LiveDay acknowledge(String request);

    /** Whether the plan has been given out. */
    boolean isPublished();

    /**
     * Gives the plan out: makes the promises of {@link #confirm}, and takes it that each rider with a vehicle is told and
     * each driver has a sheet. From then on, replanning moves a rider only to mend lateness or to serve someone. Again, it
     * does nothing.
     */
    LiveDay publish();

    /** Lets replanning move riders for any gain again, and forgets what was given out. The promises stay. */
    LiveDay unpublish();

    /** Who must be told of what since the plan was given out, the most pressing first. */
    List<Notice> notices();

    /** Records that a rider has heard how the trip now stands. */
    LiveDay markTold(String request);

    /** Records that the driver of a vehicle or hire has its sheet as it now stands. Before {@link #publish}, it does nothing. */
    LiveDay markSheetGiven(String vehicle);

    /** Whether the day is a fixed record, which refuses every change and has no alerts. */
    boolean isClosed();

    /** How a trip has ended. Empty if it has not, or if another request continues it. One that is unserved ends with the day. */
    Optional<TripOutcome> outcome(String request);

    /** The requests that are in a route and have not been delivered. {@link #close} needs an outcome for each. */
    List<String> unsettled();

    /**
     * Ends the day for good. The stops that nobody has reported become done, at their estimated times. An unserved request
     * that is given no outcome is denied, or missed if it had been accepted. Again, it does nothing.
     *
     * @param outcomes by request
     */
    LiveDay close(Map<String, TripOutcome> outcomes);

    /** Adds a vehicle, and tries the unserved requests again. The same vehicle again does nothing. */
    LiveDay addVehicle(FleetVehicle vehicle);

    /** Replaces the vehicle of the same id, and plans anew what it can no longer do. */
    LiveDay changeVehicle(FleetVehicle vehicle);

    /** Lets a vehicle deliver the riders aboard and go home, and plans the rest of its work anew. Again, it does nothing. */
    LiveDay withdrawVehicle(String vehicle);

    /**
     * Puts a break in, whatever it displaces. Riders who cannot be delivered before its window closes go on as new
     * requests. A breakdown is a break whose window is the present moment. The same break again does nothing, nor
     * does one that lies wholly in the vehicle's time off duty.
     */
    LiveDay forceBreak(String vehicle, Break pause);

    /** Forces a break in, in place of the one with the same id. Of one that has begun, only the duration can change. */
    LiveDay changeBreak(Break pause);

    /** Withdraws a break, or ends one that has begun. */
    LiveDay withdrawBreak(String pause);

    /**
     * Records that a vehicle reached a stop, and times the rest of its route anew. The stops before count as done. A stop
     * that has been reported keeps its first time.
     *
     * @param job the request or break; null for a start or an end
     */
    LiveDay reportArrival(String vehicle, StopKind kind, @Nullable String job, ClockTime time);

    /** As {@link #reportArrival}, but it replaces a time that was reported wrongly. */
    LiveDay correctArrival(String vehicle, StopKind kind, @Nullable String job, ClockTime time);

    /** As {@link #reportArrival(String, StopKind, String, ClockTime)}, in the shift with this index. */
    LiveDay reportArrival(String vehicle, int shift, StopKind kind, @Nullable String job, ClockTime time);

    /** As {@link #correctArrival(String, StopKind, String, ClockTime)}, in the shift with this index. */
    LiveDay correctArrival(String vehicle, int shift, StopKind kind, @Nullable String job, ClockTime time);

    /**
     * Records that a vehicle is running this much behind, until its next report. It replaces what was said before, so the
     * same again does nothing, and zero withdraws it.
     */
    LiveDay reportDelay(String vehicle, Duration late);

    /**
     * Takes back the command that led from one earlier moment of this day to another: a report, delay, no-show,
     * cancellation, move, forced break or withdrawal. What has happened since stays, and promises are restored.
     */
    Undo undo(LiveDay before, LiveDay after);

    /** The drive between two places as things stand, at speed factor 1; empty if there is no way. */
    Optional<Duration> travelTime(String from, String to);

    /** Multiplies the day's own travel times from now on. It replaces an earlier factor, so 1 is back to normal. */
    LiveDay withTrafficFactor(double factor);

    /** Sets the drive from one place to another, whatever the factor. Null is back to the day's own time. */
    LiveDay withTravelTime(String from, String to, @Nullable Duration time);

    /** What {@link #forceMove} would do. */
    MovePreview previewMove(String request, String vehicle);

    /** Moves a request to a vehicle, a tariff or a hire, and pins it there. It is refused if it breaks a rule. */
    LiveDay move(String request, String vehicle);

    /** As {@link #move}, but each rule that it breaks becomes an alert. */
    LiveDay forceMove(String request, String vehicle);

    /** Keeps replanning from taking a job out of its route. */
    LiveDay pin(String job);

    /** Lets replanning move a job again. */
    LiveDay unpin(String job);

    /** The slow half of replanning. It can run on any thread while the day goes on. */
    Proposal propose(Search search);

    /** The quick half: takes those parts of a proposal, made at an earlier moment of this day, that still fit and gain. */
    LiveDay adopt(Proposal proposal);

    /** Plans anew all that is not under way, pinned or in the near future, and tries the unserved requests again. */
    default LiveDay replan(Search search) {
        return adopt(propose(search));
    }

    /** Goes on with other goals and rules. No request changes vehicle until the next replan. */
    LiveDay configure(Plugins plugins, Settings settings);

    /** Goes on with newly loaded plugins. The day's own {@link #settings()} win over those given, which serve new plugins. */
    LiveDay reload(Plugins plugins, Settings settings);
}
