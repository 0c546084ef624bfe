package rebus.core.live.commands;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import rebus.core.live.Trip;
import rebus.core.live.TripOutcome;
import rebus.core.live.routing.Removal;
import rebus.core.live.routing.RouteDraft;
import rebus.core.live.snapshot.Refuse;
import rebus.core.live.snapshot.RunningDay;
import rebus.core.live.state.Booking;
import rebus.core.live.state.Booking.Status;
import rebus.core.live.state.Estimate;
import rebus.core.live.state.Itinerary;
import rebus.core.live.state.Report;
import rebus.core.live.state.Visit;
import rebus.core.live.state.Visits;
import rebus.core.live.views.Trips;

/** Gives every trip an outcome, and makes the day a fixed record. No stop is timed anew, since the driving is over. */
final class Closing {
    private static final int MOST_NAMED = 5;

    private Closing() {}

    static Optional<TripOutcome> outcome(RunningDay live, String id) {
        boolean isClosed = live.marks().isClosed();
        return Optional.ofNullable(
                switch (Trips.of(live, id).status()) {
                    case COMPLETED -> TripOutcome.COMPLETED;
                    case CANCELLED -> TripOutcome.CANCELLED;
                    case NO_SHOW -> TripOutcome.NO_SHOW;
                    case UNSERVED ->
                        !isClosed
                                ? null
                                : live.booking(id).status() == Status.DROPPED ? TripOutcome.MISSED : TripOutcome.DENIED;
                    case PLANNED, ABOARD, CONTINUED -> null;
                });
    }

    static List<String> unsettled(RunningDay live) {
        return Trips.all(live).stream()
                .filter(trip -> trip.status() == Trip.Status.PLANNED || trip.status() == Trip.Status.ABOARD)
                .map(trip -> trip.request().id())
                .toList();
    }

    static RunningDay close(RunningDay start, Map<String, TripOutcome> outcomes) {
        outcomes.forEach((id, outcome) -> requirePossible(start, id, outcome));
        if (start.marks().isClosed()) {
            return start;
        }
        List<String> left = unsettled(start).stream()
                .filter(id -> !outcomes.containsKey(id))
                .toList();
        if (!left.isEmpty()) {
            throw Refuse.notNow("these trips have no outcome yet: "
                    + String.join(", ", left.subList(0, Math.min(MOST_NAMED, left.size())))
                    + (left.size() > MOST_NAMED ? " and " + (left.size() - MOST_NAMED) + " more" : "")
                    + "; say of each whether it was completed, cancelled, a no-show or missed");
        }
        RunningDay live = start;
        for (String id : start.inOrder(outcomes.keySet().stream())) {
            live = outcome(start, id).isPresent() ? live : settled(live, id, Objects.requireNonNull(outcomes.get(id)));
        }
        for (Itinerary route : live.routes()) {
            live = live.with(finished(route));
        }
        return live.with(live.marks().withClosed(true));
    }

    private static void requirePossible(RunningDay live, String id, TripOutcome outcome) {
        Optional<TripOutcome> known = outcome(live, id);
        boolean wasAccepted = live.booking(id).status() != Status.REFUSED;
        String obstacle = known.isPresent()
                ? known.get() == outcome ? "" : "it is recorded as " + word(known.get())
                : switch (Trips.of(live, id).status()) {
                    case CONTINUED -> "another request continues it, and has the outcome";
                    case ABOARD ->
                        outcome == TripOutcome.COMPLETED || outcome == TripOutcome.NO_SHOW
                                ? ""
                                : "its pickup is recorded";
                    case UNSERVED ->
                        outcome == TripOutcome.CANCELLED
                                        || outcome == (wasAccepted ? TripOutcome.MISSED : TripOutcome.DENIED)
                                ? ""
                                : wasAccepted ? "it has lost its vehicle" : "it never had a vehicle";
                    default -> outcome == TripOutcome.DENIED ? "it was accepted" : "";
                };
        if (!obstacle.isEmpty()) {
            throw Refuse.notNow(id + " cannot be settled as " + word(outcome) + ": " + obstacle);
        }
    }

    private static String word(TripOutcome outcome) {
        return outcome.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    private static RunningDay settled(RunningDay live, String id, TripOutcome outcome) {
        Status status = switch (outcome) {
            case COMPLETED -> Status.ACCEPTED;
            case CANCELLED -> Status.CANCELLED;
            case NO_SHOW -> Status.NO_SHOW;
            case MISSED -> Status.DROPPED;
            case DENIED -> Status.REFUSED;
        };
        Booking booking = live.booking(id);
        RunningDay next =
                live.with(id, booking.with(status, status == booking.status() ? booking.reasons() : List.of()));
        Itinerary home = live.routeWith(id).orElse(null);
        if (home == null || outcome == TripOutcome.COMPLETED) {
            return next;
        }
        // The vehicle has driven to the door of a no-show, and not to that of the others.
        List<Visit> visits = outcome == TripOutcome.NO_SHOW
                ? home.visits()
                : home.visits().stream()
                        .filter(visit -> !visit.job().equals(id))
                        .toList();
        RouteDraft rest = Removal.without(live.at(0), new RouteDraft(home, visits, visits.size(), 0), List.of(id));
        return next.with(next.marks().withPinned(id, false))
                .with(rest.route().decided(withDrives(live, home, rest.visits())));
    }

    /** With the right drive to each stop that now follows another than before. */
    private static List<Visit> withDrives(RunningDay live, Itinerary route, List<Visit> visits) {
        List<Visit> driven = new ArrayList<>();
        for (Visit visit : visits) {
            int was = Visits.indexOf(route.visits(), visit.id());
            boolean isNewLeg = was > 0
                    && !driven.isEmpty()
                    && !route.visit(was - 1).place().equals(Visits.last(driven).place());
            driven.add(
                    isNewLeg
                            ? visit.withDrive(live.drives().driveTo(visit, driven, live.speedOf(route.carrier())))
                            : visit);
        }
        return List.copyOf(driven);
    }

    /** A report that was held as untrue is left out of the record. */
    private static Itinerary finished(Itinerary route) {
        List<Report> reports = route.reports().stream()
                .filter(report -> !route.isHeld(report.stop()))
                .toList();
        return route.with(
                reports, null, new Estimate(route.visits(), route.visits().size(), List.of()));
    }
}
