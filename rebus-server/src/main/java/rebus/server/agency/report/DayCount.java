package rebus.server.agency.report;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import rebus.api.day.Day;
import rebus.api.day.Promise;
import rebus.api.day.Request;
import rebus.api.day.StopKind;
import rebus.api.day.TravelTimes;
import rebus.core.live.LiveDay;
import rebus.core.live.Trip;
import rebus.core.live.TripOutcome;
import rebus.server.record.DrivenRoute;
import rebus.server.record.DrivenRoute.Halt;
import rebus.server.record.StoredDay;

/** Counts one closed day. A ride that a breakdown cut in two is one trip, with its first pickup and its last drop-off. */
final class DayCount {
    private static final double HOUR = 3_600_000;

    private final Figures figures = new Figures();
    private final LocalDate date;
    private final LiveDay live;
    private final TravelTimes travel;
    private final Map<String, Integer> places = new HashMap<>();
    private final Map<String, Request> requests = new HashMap<>();

    private DayCount(LocalDate date, LiveDay live) {
        this.date = date;
        this.live = live;
        Day day = live.day();
        travel = day.travel().between(day.places());
        day.places().forEach(place -> places.put(place.id(), places.size()));
        day.requests().forEach(request -> requests.put(request.id(), request));
    }

    static Figures of(LocalDate date, StoredDay day) {
        DayCount count = new DayCount(date, day.withoutPlugins());
        count.live.trips().forEach(count::add);
        DrivenRoute.of(day).forEach(count::add);
        return count.figures;
    }

    private void add(Trip trip) {
        Request request = trip.request();
        if (request.continues().isEmpty()) {
            figures.add(Figure.REQUESTED, 1);
            boolean isMoved =
                    Math.abs(request.targetTime().millis() - trip.requested().millis()) > HOUR;
            figures.add(Figure.MOVED, isMoved ? 1 : 0);
        }
        live.outcome(request.id()).ifPresent(outcome -> {
            figures.add(
                    switch (outcome) {
                        case COMPLETED -> Figure.COMPLETED;
                        case CANCELLED -> Figure.CANCELLED;
                        case NO_SHOW -> Figure.NO_SHOWS;
                        case MISSED -> Figure.MISSED;
                        case DENIED -> Figure.DENIED;
                    },
                    1);
            if (outcome == TripOutcome.COMPLETED) {
                figures.addOperated(date);
                figures.add(Figure.PASSENGER_TRIPS, people(request));
                figures.add(Figure.FLEET_PASSENGER_TRIPS, trip.taxi().isPresent() ? 0 : people(request));
                figures.add(Figure.TAXI_TRIPS, trip.taxi().isPresent() ? 1 : 0);
            }
        });
    }

    /** Each unit of space holds one person. */
    private static int people(Request request) {
        return Math.max(1, request.needs().total());
    }

    private void add(DrivenRoute route) {
        List<Halt> halts = route.halts();
        int first = halts.size();
        int last = -1;
        int aboard = 0;
        for (int index = 0; index < halts.size(); index++) {
            Halt halt = halts.get(index);
            figures.add(Figure.PASSENGER_KM, index == 0 ? 0 : aboard * kmTo(halts, index));
            if (halt.is(StopKind.PICKUP) || halt.is(StopKind.DROPOFF)) {
                Request request = Objects.requireNonNull(requests.get(halt.job()));
                first = Math.min(first, index);
                last = index;
                aboard += halt.is(StopKind.PICKUP) ? people(request) : -people(request);
                measure(halt, request);
            }
        }
        boolean wasDriven =
                last >= 0 || halts.stream().anyMatch(halt -> halt.kind().isEmpty() || halt.isReported());
        if (!route.isTaxi() && wasDriven) {
            addDriving(halts, first, last);
        }
    }

    private void addDriving(List<Halt> halts, int first, int last) {
        long left = halts.get(0).depart();
        long back = halts.get(halts.size() - 1).arrive();
        figures.addOuting(date, left, back);
        figures.add(Figure.VEHICLE_HOURS, (back - left) / HOUR);
        figures.add(
                Figure.REVENUE_HOURS,
                last < 0 ? 0 : (halts.get(last).depart() - halts.get(first).begin()) / HOUR);
        for (int index = 1; index < halts.size(); index++) {
            Halt halt = halts.get(index);
            boolean isDeadhead = index <= first || index > last;
            figures.add(Figure.VEHICLE_KM, kmTo(halts, index));
            figures.add(isDeadhead ? Figure.DEADHEAD_KM : Figure.REVENUE_KM, kmTo(halts, index));
            if (isDeadhead) {
                figures.add(
                        Figure.DEADHEAD_HOURS,
                        Math.max(0, halt.arrive() - halts.get(index - 1).depart()) / HOUR);
            } else if (halt.is(StopKind.BREAK)) {
                figures.add(Figure.REVENUE_HOURS, (halt.begin() - halt.depart()) / HOUR);
            }
        }
    }

    /** A vehicle that turned round goes on from between two places. */
    private double kmTo(List<Halt> halts, int index) {
        Halt from = halts.get(index - 1);
        Halt to = halts.get(index);
        Halt before = halts.get(Math.max(0, index - 2));
        return to.share() * (from.share() * km(from, to) + (1 - from.share()) * km(before, to));
    }

    private double km(Halt from, Halt to) {
        double metres = travel.metres(
                Objects.requireNonNull(places.get(from.place())), Objects.requireNonNull(places.get(to.place())));
        return Double.isFinite(metres) ? metres / 1000 : 0;
    }

    private void measure(Halt halt, Request request) {
        boolean isPickup = halt.is(StopKind.PICKUP);
        if (isPickup
                ? request.continues().isPresent()
                : live.outcome(request.id()).isEmpty()) {
            return;
        }
        if (!halt.isReported()) {
            figures.add(Figure.UNREPORTED, 1);
        } else if (isPickup) {
            request.promise().map(Promise::window).or(request::pickup).ifPresent(window -> {
                boolean isEarly = halt.begin() < window.opens().millis();
                boolean isLate = halt.begin() > window.closes().millis();
                figures.add(Figure.PICKUPS_MEASURED, 1);
                figures.add(isEarly ? Figure.PICKUPS_EARLY : isLate ? Figure.PICKUPS_LATE : Figure.PICKUPS_ON_TIME, 1);
            });
        } else {
            asFirstBooked(request).dropoff().ifPresent(window -> {
                figures.add(Figure.APPOINTMENTS_MEASURED, 1);
                figures.add(
                        Figure.APPOINTMENTS_ON_TIME,
                        halt.begin() <= window.closes().millis() ? 1 : 0);
            });
        }
    }

    private Request asFirstBooked(Request request) {
        Set<String> seen = new HashSet<>();
        Request first = request;
        while (seen.add(first.id())) {
            first = first.continues().map(requests::get).orElse(first);
        }
        return first;
    }
}
