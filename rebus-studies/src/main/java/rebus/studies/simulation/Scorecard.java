package rebus.studies.simulation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import rebus.api.day.Day;
import rebus.api.day.Request;
import rebus.api.plan.Plan;
import rebus.api.plan.Statistic;
import rebus.core.live.Alert;
import rebus.core.live.LiveDay;
import rebus.core.live.Trip;

/** Sums a finished day up. Each request of the day counts once, by how its rider fared in the end. */
final class Scorecard {
    /** Of the day as driven and of the plan with hindsight, on like terms. */
    record Costs(double driven, double hindsight) {}

    private record Result(String key, String label, String unit, double value, boolean wallClock) implements Figure {}

    private enum Fate {
        BY_FLEET("byFleet", "Carried by the fleet"),
        BY_TAXI("byTaxi", "Carried by taxi"),
        DENIED("denied", "Denied"),
        DROPPED("dropped", "Accepted, but left without a vehicle"),
        CANCELLED("cancelled", "Cancelled"),
        NO_SHOW("noShows", "No-shows");

        final String key;
        final String label;

        Fate(String key, String label) {
            this.key = key;
            this.label = label;
        }
    }

    private final Day day;
    private final Script script;
    private final LiveDay live;
    private final Plan hindsight;
    private final Costs costs;
    private final List<Long> bookingNanos;
    private final List<Figure> figures = new ArrayList<>();

    Scorecard(Day day, Script script, LiveDay live, Plan hindsight, Costs costs, List<Long> bookingNanos) {
        this.day = day;
        this.script = script;
        this.live = live;
        this.hindsight = hindsight;
        this.costs = costs;
        this.bookingNanos = bookingNanos.stream().sorted().toList();
    }

    List<Figure> figures() {
        add("requests", "Requests", "", day.requests().size());
        List<Fate> fates = fates();
        for (Fate fate : Fate.values()) {
            add(fate.key, fate.label, "", Collections.frequency(fates, fate));
        }
        add(
                "rescued",
                "Rescues after a breakdown",
                "",
                live.statistics().trips().getOrDefault(Trip.Status.CONTINUED, 0));
        add("vehicleChanges", "Changes of vehicle", "", live.statistics().vehicleChanges());
        for (Statistic statistic :
                List.of(Statistic.ON_TIME_PICKUPS, Statistic.ON_TIME_APPOINTMENTS, Statistic.PRODUCTIVITY)) {
            add(
                    statistic.key(),
                    statistic.label(),
                    statistic.unit(),
                    live.plan().statistics().fleet().getOrDefault(statistic, 0.0));
        }
        double cost = costs.driven();
        double ideal = costs.hindsight();
        add("drivenCost", "Cost as driven, less taxi surcharge", "", cost);
        add("hindsightCost", "Cost with hindsight, likewise", "", ideal);
        add("aboveHindsight", "Cost above hindsight", "%", ideal == 0 ? 0 : 100 * (cost - ideal) / ideal);
        add(
                "hindsightByTaxi",
                "By taxi with hindsight",
                "",
                hindsight.routes().stream()
                        .filter(route -> route.taxi().isPresent())
                        .mapToInt(route -> route.stops().size() / 2)
                        .sum());
        add("hindsightDenied", "Denied with hindsight", "", hindsight.unserved().size());
        add("bookings", "Bookings during the day", "", bookingNanos.size());
        figures.add(new Result("bookingMedian", "Booking, median", "ms", bookingMillis(0.5), true));
        figures.add(new Result("bookingP99", "Booking, 99th percentile", "ms", bookingMillis(0.99), true));
        return figures;
    }

    private List<Fate> fates() {
        Map<String, Trip> trips = new HashMap<>();
        Map<String, Trip> continuations = new HashMap<>();
        for (Trip trip : live.trips()) {
            trips.put(trip.request().id(), trip);
            trip.request().continues().ifPresent(first -> continuations.put(first, trip));
        }
        Set<String> dropped = live.alerts().stream()
                .filter(alert -> alert.kind() == Alert.Kind.DROPPED)
                .flatMap(alert -> alert.reason().job().stream())
                .collect(Collectors.toSet());
        List<Fate> fates = new ArrayList<>();
        for (Request request : day.requests()) {
            Trip trip = trips.get(request.id());
            if (trip == null) {
                fates.add(Fate.DENIED);
                continue;
            }
            while (trip.status() == Trip.Status.CONTINUED) {
                trip = Objects.requireNonNull(continuations.get(trip.request().id()));
            }
            fates.add(
                    switch (trip.status()) {
                        case COMPLETED -> trip.taxi().isPresent() ? Fate.BY_TAXI : Fate.BY_FLEET;
                        case UNSERVED -> dropped.contains(trip.request().id()) ? Fate.DROPPED : Fate.DENIED;
                        case CANCELLED -> script.isUnwanted(request.id()) ? Fate.CANCELLED : Fate.DENIED;
                        case NO_SHOW -> Fate.NO_SHOW;
                        default -> throw new IllegalStateException("the day is over, but not for " + trip);
                    });
        }
        return fates;
    }

    private double bookingMillis(double quantile) {
        return bookingNanos.isEmpty() ? 0 : bookingNanos.get((int) Math.ceil(quantile * bookingNanos.size()) - 1) / 1e6;
    }

    private void add(String key, String label, String unit, double value) {
        figures.add(new Result(key, label, unit, value, false));
    }
}
