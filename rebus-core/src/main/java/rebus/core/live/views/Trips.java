package rebus.core.live.views;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import rebus.api.day.ClockTime;
import rebus.api.day.Request;
import rebus.api.day.StopKind;
import rebus.api.plan.Reason;
import rebus.api.plan.Route;
import rebus.api.plan.Stop;
import rebus.core.live.Trip;
import rebus.core.live.routing.Promises;
import rebus.core.live.snapshot.Progress;
import rebus.core.live.snapshot.RunningDay;
import rebus.core.live.state.Booking;
import rebus.core.live.state.Itinerary;

/** Puts together what the day, the routes and the bookings know of a request. */
public final class Trips {
    private record View(Request request, Booking booking, Optional<Route> home, boolean underWay, boolean pinned)
            implements Trip {
        @Override
        public Status status() {
            return switch (booking.status()) {
                case REFUSED, DROPPED -> Status.UNSERVED;
                case CANCELLED -> Status.CANCELLED;
                case NO_SHOW, EARLY_NO_SHOW -> Status.NO_SHOW;
                case CUT_SHORT -> Status.CONTINUED;
                case ACCEPTED, FOUND_ROOM ->
                    dropoff().orElseThrow().done()
                            ? Status.COMPLETED
                            : pickup().orElseThrow().done() ? Status.ABOARD : Status.PLANNED;
            };
        }

        @Override
        public ClockTime requested() {
            return Objects.requireNonNullElseGet(booking.requested(), () -> Promises.requested(request));
        }

        @Override
        public Optional<String> vehicle() {
            return home.map(Route::vehicle);
        }

        @Override
        public Optional<String> taxi() {
            return home.flatMap(Route::taxi);
        }

        @Override
        public Optional<Stop> pickup() {
            return stop(StopKind.PICKUP);
        }

        @Override
        public Optional<Stop> dropoff() {
            return stop(StopKind.DROPOFF);
        }

        private Optional<Stop> stop(StopKind kind) {
            return home.stream()
                    .flatMap(route -> route.stops().stream())
                    .filter(stop ->
                            stop.kind() == kind && stop.job().orElseThrow().equals(request.id()))
                    .findFirst();
        }

        @Override
        public int vehicleChanges() {
            return booking.vehicleChanges();
        }

        @Override
        public List<Reason> reasons() {
            return booking.reasons();
        }

        @Override
        public String toString() {
            return request.id() + " " + status()
                    + vehicle().map(name -> " with " + name).orElse("");
        }
    }

    private Trips() {}

    public static Trip of(RunningDay live, String id) {
        Request request = live.request(id);
        Optional<Itinerary> home = live.routeWith(id);
        boolean underWay = home.isPresent() && Progress.isUnderWay(live, home.get(), id);
        return new View(
                request,
                live.booking(id),
                home.map(Plans::route),
                underWay,
                live.marks().pinned().contains(id));
    }

    /** The trip that a caller would get in a route. */
    public static Trip offered(Request request, ClockTime requested, Itinerary home) {
        return new View(request, Booking.PLAIN.withRequested(requested), Optional.of(home.toRoute()), false, false);
    }

    public static List<Trip> all(RunningDay live) {
        return live.day().requests().stream()
                .map(request -> of(live, request.id()))
                .toList();
    }
}
