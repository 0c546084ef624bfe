package rebus.core.live.commands;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import rebus.api.day.Break;
import rebus.api.day.ClockTime;
import rebus.api.day.Place;
import rebus.api.day.Request;
import rebus.api.day.StopKind;
import rebus.api.day.Window;
import rebus.core.live.routing.Placing;
import rebus.core.live.routing.Refit;
import rebus.core.live.routing.RouteDraft;
import rebus.core.live.snapshot.Progress;
import rebus.core.live.snapshot.RunningDay;
import rebus.core.live.state.Booking;
import rebus.core.live.state.Booking.Status;
import rebus.core.live.state.Itinerary;
import rebus.core.live.state.StopId;
import rebus.core.live.state.Visit;
import rebus.core.live.state.Visits;
import rebus.core.settings.LiveSettings;

/** Stops a vehicle for a break that it cannot reach in the ordinary way, and finds other vehicles for those aboard. */
final class Breakdown {
    /** A rescue is sought within an eighth of the longest wait, then a quarter, and so on. */
    private static final int[] SHARES_OF_LONGEST_WAIT = {8, 4, 2, 1};

    private Breakdown() {}

    /**
     * Delivers whom there is time for, and sets the others down where the break is taken. That is at its place even if the
     * plan could not have got there: the dispatcher knows better where the vehicle stands.
     */
    static Refit.Result halt(RunningDay live, RouteDraft rewound, Break pause) {
        long closes = pause.window().closes().millis();
        RouteDraft draft = rewound.fixed() > 0 ? rewound : started(live, rewound, pause);
        Itinerary route = draft.route();
        List<Visit> visits = new ArrayList<>(draft.past());
        String at = Visits.last(visits).place();
        long time = Math.max(Visits.last(visits).depart(), Math.min(live.now(), closes));
        List<Visit> stranded = new ArrayList<>();
        for (Visit dropoff : draft.owedDropoffs()) {
            long drive = live.driveLeaving(route, at, dropoff.place(), time);
            Visit delivered = dropoff.moved(time + drive, Math.max(time + drive, Progress.opens(live, dropoff)))
                    .withDrive(drive);
            if (delivered.depart()
                            + live.driveLeaving(
                                    route, dropoff.place(), placeOf(pause, dropoff.place()), delivered.depart())
                    <= closes) {
                visits.add(delivered.fixed());
                at = dropoff.place();
                time = delivered.depart();
            } else {
                stranded.add(dropoff);
            }
        }
        String place = placeOf(pause, at);
        long reached = Math.max(pause.window().opens().millis(), time + live.driveLeaving(route, at, place, time));
        long begin = Math.max(Visits.last(visits).depart(), Math.min(closes, reached));
        RunningDay next = live;
        if (begin > closes) {
            // The vehicle is at a stop until after the window, and that is a fact.
            Window widened = new Window(pause.window().opens(), ClockTime.nearest(begin));
            next = live.with(Fleet.withBreak(
                    live.vehicle(route.vehicle()),
                    pause.toBuilder().window(widened).build()));
        }
        for (Visit dropoff : stranded) {
            visits.add(Visit.of(dropoff.id(), place, begin).fixed());
            if (!dropoff.place().equals(place)) {
                next = next.with(dropoff.job(), next.booking(dropoff.job()).with(Status.CUT_SHORT));
            }
        }
        visits.add(Visit.of(StopId.pause(pause.id()), place, begin)
                .timed(begin, begin, begin + pause.duration().toMillis())
                .fixed());
        List<Visit> rest = draft.open().stream()
                .filter(visit -> !Visits.has(visits, visit.id()))
                .toList();
        return Refit.of(next, draft.with(Visits.joined(visits, rest), visits.size()));
    }

    private static String placeOf(Break pause, String otherwise) {
        return pause.place().map(Place::id).orElse(otherwise);
    }

    private static RouteDraft started(RunningDay live, RouteDraft draft, Break pause) {
        String depot = live.vehicle(draft.route().vehicle())
                .fixedStart()
                .or(pause::place)
                .map(Place::id)
                .orElse(draft.visits().get(0).place());
        long closes = pause.window().closes().millis();
        long leaves = Math.max(
                Progress.readyFor(live, draft.route()),
                closes - live.driveArriving(draft.route(), depot, placeOf(pause, depot), closes));
        List<Visit> visits = new ArrayList<>(draft.visits());
        visits.set(0, Visit.of(StopId.START, depot, ClockTime.nearest(leaves).millis()));
        return draft.with(visits, 1);
    }

    /** With a new request for each rider whom a route has set down, and who has none yet. */
    static RunningDay rescued(RunningDay live, Itinerary route) {
        RunningDay next = live;
        for (Visit visit : route.visits()) {
            if (visit.kind() == StopKind.DROPOFF
                    && live.booking(visit.job()).status() == Status.CUT_SHORT
                    && live.rescueOf(visit.job()).isEmpty()) {
                next = rescued(next, live.request(visit.job()), visit);
            }
        }
        return next;
    }

    /** As soon as can be, and in time for the rider's appointment if that can be. */
    private static RunningDay rescued(RunningDay live, Request rider, Visit setDown) {
        ClockTime since = ClockTime.nearest(setDown.depart());
        String id = live.freeId(rider.id() + "-rescue");
        int highest =
                live.day().requests().stream().mapToInt(Request::priority).max().orElse(0);
        Request.Builder rescue = rider.toBuilder()
                .id(id)
                .continues(rider.id())
                .follows(null)
                .from(live.network.places.find(setDown.place()).orElseThrow())
                .desired(since)
                .promise(null)
                .priority(highest == Integer.MAX_VALUE ? highest : highest + 1);
        RunningDay owed = live.with(id, Booking.PLAIN.with(Status.DROPPED).withRequested(since));
        RunningDay tried = owed;
        for (int share : SHARES_OF_LONGEST_WAIT) {
            long by = Math.max(live.now(), since.millis())
                    + live.setting(LiveSettings.RESCUE_WITHIN).toMillis() / share;
            rescue.pickup(new Window(since, ClockTime.nearest(by)));
            for (Optional<Window> dropoff : Stream.of(rider.dropoff(), Optional.<Window>empty())
                    .distinct()
                    .toList()) {
                tried = Placing.place(
                        owed.with(rescue.dropoff(dropoff.orElse(null)).build()), List.of(id));
                if (!tried.booking(id).isWaiting()) {
                    return tried;
                }
            }
        }
        return tried;
    }
}
