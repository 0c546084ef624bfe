package rebus.core.live.commands;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import rebus.api.BadInputException;
import rebus.api.day.Day;
import rebus.api.day.Place;
import rebus.core.binding.PlaceIndex;
import rebus.core.live.routing.RouteDraft;
import rebus.core.live.routing.Subproblem;
import rebus.core.live.snapshot.Progress;
import rebus.core.live.snapshot.Refuse;
import rebus.core.live.snapshot.RunningDay;
import rebus.core.live.state.Itinerary;
import rebus.core.live.state.Traffic;
import rebus.core.live.state.Visit;
import rebus.core.live.state.Visits;
import rebus.core.problem.Nodes;

/** Changes places and travel times, and times the routes by them. */
final class TravelChanges {
    private static final double LEAST_FACTOR = 0.01;
    private static final double GREATEST_FACTOR = 100;

    private TravelChanges() {}

    static RunningDay withPlacesOf(RunningDay live, Day extended) {
        List<Place> known = live.day().places();
        List<Place> places = extended.places();
        if (places.size() < known.size() || !places.subList(0, known.size()).equals(known)) {
            throw Refuse.notNow("the day has got other places in the meantime; extend it as it now stands");
        }
        return places.size() == known.size() ? live : live.with(live.day().withPlaces(places, extended.travel()));
    }

    static OptionalLong drive(RunningDay live, String from, String to) {
        return live.network.millis(known(live, from), known(live, to), 1);
    }

    private static String known(RunningDay live, String place) {
        return live.network
                .places
                .find(place)
                .orElseThrow(() -> Refuse.unknown(
                        "place", place, live.day().places().stream().map(Place::id)))
                .id();
    }

    static RunningDay withFactor(RunningDay live, double factor) {
        if (!(factor >= LEAST_FACTOR && factor <= GREATEST_FACTOR)) {
            throw new BadInputException("factor", factor + " is out of range; give 0.01 to 100, where 1 is normal");
        }
        return under(live, new Traffic(factor, live.state.traffic().drives()));
    }

    static RunningDay withTime(RunningDay live, String from, String to, @Nullable Duration time) {
        if (time != null && (time.isNegative() || time.compareTo(Duration.ofMillis(Nodes.HORIZON)) > 0)) {
            throw new BadInputException("time", time.toSeconds() + " seconds is out of range; give 0 to 240 hours");
        }
        PlaceIndex places = live.network.places;
        if (Double.isInfinite(
                live.network.metres(places.indexOf(known(live, from)), places.indexOf(known(live, to))))) {
            throw new BadInputException(
                    "to",
                    "the day has no way from " + from + " to " + to + ", and so no distance; choose places with one");
        }
        Traffic traffic = live.state.traffic();
        List<Traffic.Drive> drives = new ArrayList<>(traffic.drives());
        if (time != null && drives.contains(new Traffic.Drive(from, to, time))) {
            return live;
        }
        drives.removeIf(drive -> drive.from().equals(from) && drive.to().equals(to));
        if (time != null) {
            drives.add(new Traffic.Drive(from, to, time));
        }
        return under(live, new Traffic(traffic.factor(), List.copyOf(drives)));
    }

    private static RunningDay under(RunningDay before, Traffic traffic) {
        if (traffic.equals(before.state.traffic())) {
            return before;
        }
        return retimed(before, RunningDay.of(before.state.under(before.state.settings(), traffic), before.goals));
    }

    /** A day whose travel times have changed, with the routes timed anew that this touches. */
    static RunningDay retimed(RunningDay before, RunningDay live) {
        RunningDay next = live;
        for (Itinerary route : live.routes()) {
            if (IntStream.range(1, route.visits().size())
                    .anyMatch(index ->
                            isAhead(live, route, index) && drive(before, route, index) != drive(live, route, index))) {
                next = Subproblem.decided(next, withDriveRescaled(before, live, RouteDraft.of(before, route)));
            } else {
                // What has been driven is not to be estimated again by the new times.
                next = next.with(route.decided(route.visits()));
            }
        }
        return next;
    }

    /** What is left of the drive that the vehicle is on changes in proportion. */
    private static RouteDraft withDriveRescaled(RunningDay before, RunningDay after, RouteDraft draft) {
        Itinerary route = draft.route();
        int index = 1;
        while (index < draft.fixed()
                && (index < route.done() || draft.visits().get(index).begin() < after.now())) {
            index++;
        }
        if (index >= draft.fixed()) {
            return draft;
        }
        List<Visit> visits = new ArrayList<>(draft.visits());
        Visit visit = visits.get(index);
        String from = visits.get(index - 1).place();
        long due = Visits.isEmptyAfter(visits, index) ? visit.begin() : visit.arrive();
        long old = before.driveArriving(route, from, visit.place(), due);
        long left = Math.max(0, Math.min(old, due - after.now()));
        long delay = old == 0
                ? 0
                : Math.round(left * (double) after.driveLeaving(route, from, visit.place(), due - old) / old) - left;
        if (delay > 0 || due == visit.arrive()) {
            long arrive = Math.max(visits.get(index - 1).depart(), due + delay);
            long begin = Progress.beginAfter(after, visit, arrive);
            // It set out when it did, whatever the drive takes now.
            visits.set(index, visit.moved(arrive, begin).withDrive(Math.max(0, visit.drive() + begin - visit.begin())));
        }
        return draft.with(Progress.pushed(after, route, visits, index + 1, draft.fixed()), draft.fixed());
    }

    private static boolean isAhead(RunningDay live, Itinerary route, int index) {
        return index >= route.done() && route.visit(index).begin() >= live.now();
    }

    private static long drive(RunningDay live, Itinerary route, int to) {
        return live.drives().driveTo(route.visit(to), route.visits().subList(0, to), live.speedOf(route.carrier()));
    }
}
