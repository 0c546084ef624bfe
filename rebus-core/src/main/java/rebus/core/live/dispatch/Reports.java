package rebus.core.live.dispatch;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import rebus.api.BadInputException;
import rebus.api.day.Break;
import rebus.api.day.ClockTime;
import rebus.api.day.Job;
import rebus.api.day.Request;
import rebus.api.day.StopKind;
import rebus.api.plan.Route;
import rebus.api.plan.Stop;
import rebus.core.live.RefusedException;
import rebus.core.live.moment.Moment;
import rebus.core.live.moment.Reckoning;
import rebus.core.live.moment.Refuse;
import rebus.core.live.moment.Stops;
import rebus.core.live.routing.Risk;
import rebus.core.live.routing.Workbench;
import rebus.core.live.state.Itinerary;
import rebus.core.route.Tense;

/** Takes drivers' reports of arrivals, in whatever order they come. A reported time stands; all other times give way to it. */
final class Reports {
    private final Moment moment;
    private final Itinerary itinerary;
    private final Stop stop;
    private final long time;

    private Reports(Moment moment, Itinerary itinerary, Stop stop, long time) {
        this.moment = moment;
        this.itinerary = itinerary;
        this.stop = stop;
        this.time = time;
    }

    static Moment report(
            Moment moment, String vehicle, StopKind kind, @Nullable String job, ClockTime time, boolean corrects) {
        boolean hasJob = kind != StopKind.START && kind != StopKind.END;
        if (hasJob && job == null) {
            throw new BadInputException("job", "it is missing; give the id of the request or break");
        }
        Reports report = find(moment, vehicle, kind, hasJob ? job : null, time.millis());
        boolean isKnown = report.isReported(report.stop) && (!corrects || Stops.arrive(report.stop) == time.millis());
        return isKnown ? moment : report.taken();
    }

    /** An end is that of a route which has only its end left. Else a start or an end is the one planned nearest to the time. */
    private static Reports find(Moment moment, String vehicle, StopKind kind, @Nullable String job, long time) {
        return moment.itinerariesOf(vehicle)
                .flatMap(
                        itinerary -> Stops.find(itinerary.stops(), kind, job)
                                .map(stop -> new Reports(moment, itinerary, stop, time))
                                .stream())
                .min(Comparator.<Reports, Boolean>comparing(report -> !report.isAwaitedEnd())
                        .thenComparingLong(report -> Math.abs(Stops.arrive(report.stop) - time))
                        .thenComparing(report -> report.stop.done()))
                .orElseThrow(() -> noSuchStop(moment, vehicle, kind, job));
    }

    private boolean isAwaitedEnd() {
        List<Stop> stops = itinerary.stops();
        return stop.kind() == StopKind.END
                && Stops.doneCount(stops) == stops.size() - 1
                && Stops.arrive(stops.get(stops.size() - 2)) <= time;
    }

    private static RefusedException noSuchStop(Moment moment, String vehicle, StopKind kind, @Nullable String job) {
        String name = moment.itinerariesOf(vehicle).findAny().isPresent()
                ? vehicle
                : moment.vehicle(vehicle).id();
        String missing = Stops.inWords(kind, job) + " is not in a route of " + name;
        if (job == null) {
            return Refuse.unknown(missing);
        }
        return Refuse.notNow(missing
                + moment.itineraryWith(moment.job(job).id())
                        .map(home -> "; " + job + " is with " + home.route().vehicle())
                        .orElse(", or of any other vehicle"));
    }

    /** An early start may make a ride too long. Then the driver is taken to wait as planned. */
    private Moment taken() {
        long begin = Reckoning.beginAfter(moment, stop, time);
        Moment prompt = taken(begin);
        if (begin >= Stops.begin(stop) || stop.job().isEmpty() || stop.done()) {
            return prompt;
        }
        int risks = risks(prompt);
        if (risks == 0) {
            return prompt;
        }
        Moment patient = taken(Stops.begin(stop));
        return risks(patient) < risks ? patient : prompt;
    }

    private int risks(Moment after) {
        Route route = itinerary.route();
        return Risk.of(
                        after,
                        List.of(after.itinerary(route.vehicle(), route.shift()).orElseThrow()),
                        Tense.IS)
                .size();
    }

    private Moment taken(long begin) {
        List<Stop> stops = new ArrayList<>(itinerary.stops());
        int index = stops.indexOf(stop);
        stops.remove(index);
        int position = positionAmong(stops, index);
        stops.add(
                position,
                Stops.timed(stop, time, begin, begin + service()).toBuilder()
                        .done(true)
                        .build());
        requireOrder(stops, position);

        List<String> inferred = new ArrayList<>(itinerary.inferred());
        inferred.remove(Stops.key(stop));
        for (int earlier = 0; earlier < position; earlier++) {
            if (!stops.get(earlier).done()) {
                inferred.add(Stops.key(stops.get(earlier)));
                stops.set(earlier, stops.get(earlier).toBuilder().done(true).build());
            }
        }
        int done = Stops.doneCount(stops);
        new Estimates(moment, itinerary.route(), stops.subList(0, done))
                .fitAround(position, other -> inferred.contains(Stops.key(other)));
        int committed =
                Math.max(done, itinerary.committed() + (index >= itinerary.committed() && position < index ? 1 : 0));
        Itinerary reported = new Itinerary(
                itinerary.route().toBuilder().stops(stops).build(),
                committed,
                List.copyOf(inferred),
                itinerary.detours());
        boolean asPlanned = position == index
                && Stops.depart(stops.get(done - 1))
                        == Stops.depart(itinerary.stops().get(done - 1));
        return asPlanned ? moment.with(reported) : retimed(reported, done);
    }

    private long service() {
        if (!stop.done() || stop.job().isEmpty()) {
            return Stops.service(stop);
        }
        // The service of a stop that is done may have been cut short to fit a later report.
        Job job = moment.job(Stops.job(stop));
        return (job instanceof Request request
                        ? stop.kind() == StopKind.PICKUP ? request.boarding() : request.alighting()
                        : ((Break) job).duration())
                .toMillis();
    }

    /** Its planned position, unless the times of other reports show that the driver took the stops in another order. */
    private int positionAmong(List<Stop> others, int planned) {
        int position = planned;
        for (int index = others.size() - 1; index >= 0; index--) {
            Stop other = others.get(index);
            if (isReported(other) && Stops.arrive(other) != time) {
                position = Stops.arrive(other) > time ? Math.min(position, index) : Math.max(position, index + 1);
            }
        }
        return position;
    }

    private void requireOrder(List<Stop> stops, int position) {
        for (int index = 0; index < stops.size(); index++) {
            Stop other = stops.get(index);
            if (index != position && (index < position ? mustPrecede(stop, other) : mustPrecede(other, stop))) {
                throw Refuse.notNow(Stops.inWords(stop) + " cannot have been at " + ClockTime.nearest(time) + ", "
                        + (index < position ? "after " : "before ") + Stops.inWords(other)
                        + "; check the time, or correct the earlier report");
            }
        }
    }

    private static boolean mustPrecede(Stop one, Stop other) {
        return one.kind() == StopKind.START
                || other.kind() == StopKind.END
                || (one.kind() == StopKind.PICKUP && one.job().equals(other.job()));
    }

    /** Times the rest from when the vehicle drove on, which for a late report is before now. */
    private Moment retimed(Itinerary reported, int done) {
        int kept = Reckoning.irrevocable(moment, reported);
        Itinerary rewound = Reckoning.pushed(moment, reported.withCommitted(kept), done, kept);
        List<Stop> stops = rewound.stops();
        boolean stoodBy =
                kept < stops.size() && stops.get(kept).kind() != StopKind.END && Stops.isEmptyAfter(stops, kept);
        long droveOn = stoodBy ? Math.min(moment.now(), Reckoning.setsOut(moment, rewound)) : 0;
        return Workbench.retimed(moment.asOf(droveOn), List.of(rewound)).asOf(moment.now());
    }

    private boolean isReported(Stop other) {
        return other.done() && !itinerary.inferred().contains(Stops.key(other));
    }
}
