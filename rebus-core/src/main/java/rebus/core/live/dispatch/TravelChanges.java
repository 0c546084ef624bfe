package rebus.core.live.dispatch;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import rebus.api.BadInputException;
import rebus.api.day.Day;
import rebus.api.day.Place;
import rebus.api.plan.Stop;
import rebus.core.live.moment.Moment;
import rebus.core.live.moment.Reckoning;
import rebus.core.live.moment.Refuse;
import rebus.core.live.moment.Stops;
import rebus.core.live.routing.Workbench;
import rebus.core.live.state.Itinerary;
import rebus.core.live.state.Traffic;
import rebus.core.problem.Nodes;

/** Changes places and travel times, and times the routes by them. */
final class TravelChanges {
    private static final double LEAST_FACTOR = 0.01;
    private static final double GREATEST_FACTOR = 100;

    private TravelChanges() {}

    static Moment withPlacesOf(Moment moment, Day extended) {
        List<Place> known = moment.day().places();
        List<Place> places = extended.places();
        if (places.size() < known.size() || !places.subList(0, known.size()).equals(known)) {
            throw Refuse.notNow("the day has got other places in the meantime; extend it as it now stands");
        }
        return places.size() == known.size()
                ? moment
                : moment.with(moment.day().toBuilder()
                        .places(places)
                        .travel(extended.travel())
                        .build());
    }

    static Moment withFactor(Moment moment, double factor) {
        if (!(factor >= LEAST_FACTOR && factor <= GREATEST_FACTOR)) {
            throw new BadInputException("factor", factor + " is out of range; give 0.01 to 100, where 1 is normal");
        }
        return under(moment, new Traffic(factor, moment.state.traffic().drives()));
    }

    static Moment withTime(Moment moment, String from, String to, @Nullable Duration time) {
        if (time != null && (time.isNegative() || time.compareTo(Duration.ofMillis(Nodes.HORIZON)) > 0)) {
            throw new BadInputException("time", time.toSeconds() + " seconds is out of range; give 0 to 240 hours");
        }
        if (Double.isInfinite(moment.network.metres(moment.network.indexOf(from), moment.network.indexOf(to)))) {
            throw new BadInputException(
                    "to",
                    "the day has no way from " + from + " to " + to + ", and so no distance; choose places with one");
        }
        Traffic traffic = moment.state.traffic();
        List<Traffic.Drive> drives = new ArrayList<>(traffic.drives());
        drives.removeIf(drive -> drive.from().equals(from) && drive.to().equals(to));
        if (time != null) {
            drives.add(new Traffic.Drive(from, to, time));
        }
        return under(moment, new Traffic(traffic.factor(), List.copyOf(drives)));
    }

    private static Moment under(Moment before, Traffic traffic) {
        if (traffic.equals(before.state.traffic())) {
            return before;
        }
        Moment moment = before.with(before.state.withTraffic(traffic));
        return Workbench.retimed(
                moment,
                moment.state.itineraries().stream()
                        .filter(itinerary -> isAffected(before, moment, itinerary))
                        .map(itinerary -> withDriveRescaled(before, moment, itinerary))
                        .toList());
    }

    private static boolean isAffected(Moment before, Moment after, Itinerary itinerary) {
        List<Stop> stops = itinerary.stops();
        return itinerary.openDetour().isPresent()
                || IntStream.range(1, stops.size())
                        .anyMatch(index -> isAhead(after, stops.get(index))
                                && drive(before, itinerary, index) != drive(after, itinerary, index));
    }

    /** What is left of the drive that the vehicle is on changes in proportion. */
    private static Itinerary withDriveRescaled(Moment before, Moment after, Itinerary itinerary) {
        List<Stop> stops = new ArrayList<>(itinerary.stops());
        for (int index = 1; index < itinerary.committed(); index++) {
            Stop stop = stops.get(index);
            if (isAhead(after, stop)) {
                long due = Stops.isEmptyAfter(stops, index) ? Stops.begin(stop) : Stops.arrive(stop);
                long old = drive(before, itinerary, index);
                long left = Math.max(0, Math.min(old, due - after.now()));
                long delay = old == 0 ? 0 : Math.round(left * (double) drive(after, itinerary, index) / old) - left;
                if (delay > 0 || due == Stops.arrive(stop)) {
                    long arrive = Math.max(Stops.depart(stops.get(index - 1)), due + delay);
                    stops.set(index, Stops.moved(stop, arrive, Reckoning.beginAfter(after, stop, arrive)));
                }
                return Reckoning.pushed(after, itinerary.withStops(stops), index + 1, itinerary.committed());
            }
        }
        return itinerary;
    }

    private static boolean isAhead(Moment moment, Stop stop) {
        return !stop.done() && Stops.begin(stop) >= moment.now();
    }

    private static long drive(Moment moment, Itinerary itinerary, int to) {
        return moment.drive(
                itinerary.route(),
                Stops.place(itinerary.stops().get(to - 1)),
                Stops.place(itinerary.stops().get(to)));
    }
}
