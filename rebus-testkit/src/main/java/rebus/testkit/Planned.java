package rebus.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import rebus.api.day.StopKind;
import rebus.api.plan.Plan;
import rebus.api.plan.Reason;
import rebus.api.plan.Route;
import rebus.api.plan.Unserved;

/**
 * A whole day as planned in a {@link Trial}. Each assertion gives it back, for the next.
 *
 * <pre>{@code
 * Trial.of(new DailyKm(), day).planned().assertServed("ann").assertUnserved("bob", "over the limit");
 * }</pre>
 */
public final class Planned {
    private final String plugin;
    private final Plan plan;

    Planned(String plugin, Plan plan) {
        this.plugin = plugin;
        this.plan = plan;
    }

    /** The plan. */
    public Plan plan() {
        return plan;
    }

    /** The route of a request, if it is served. */
    public Optional<Route> routeOf(String request) {
        return plan.routes().stream()
                .filter(route -> ridersOf(route).anyMatch(request::equals))
                .findFirst();
    }

    /** Fails unless just these requests are served, by the fleet or by taxi. */
    public Planned assertServed(String... requests) {
        return assertJust(requests, plan.routes().stream().flatMap(Planned::ridersOf), "The requests served");
    }

    /** Fails unless just these requests go by a vehicle, in any of its shifts, or by the taxis of a tariff. */
    public Planned assertCarriedBy(String vehicle, String... requests) {
        Stream<Route> own = plan.routes().stream()
                .filter(route -> route.taxi().orElse(route.vehicle()).equals(vehicle));
        return assertJust(requests, own.flatMap(Planned::ridersOf), "The requests of " + vehicle);
    }

    /** Fails unless just these requests are declined. */
    public Planned assertDeclined(String... requests) {
        Stream<Unserved> declined = plan.unserved().stream().filter(left -> left.status() == Unserved.Status.DECLINED);
        return assertJust(requests, declined.map(Unserved::job), "The requests declined");
    }

    /** Fails unless a request is unserved, with a reason that contains these words. */
    public Planned assertUnserved(String request, String words) {
        List<String> reasons = plan.unserved().stream()
                .filter(left -> left.job().equals(request) && left.status() == Unserved.Status.UNSERVED)
                .flatMap(left -> left.reasons().stream())
                .map(Reason::message)
                .toList();
        if (reasons.stream().noneMatch(reason -> reason.contains(words))) {
            throw new AssertionError(
                    "With " + plugin + ", " + request + " should be unserved with \"" + words + "\", but "
                            + routeOf(request)
                                    .map(route -> "goes by " + route.vehicle())
                                    .orElse("its reasons are " + reasons));
        }
        return this;
    }

    /** Fails unless all of these requests are in one route. */
    public Planned assertInOneRoute(String first, String... others) {
        Optional<Route> route = routeOf(first);
        for (String other : others) {
            if (route.isEmpty() || !routeOf(other).equals(route)) {
                throw new AssertionError("With " + plugin + ", " + first + " and " + other + " are not in one route");
            }
        }
        return this;
    }

    /** Fails unless the term charges this for the whole plan, but for rounding. */
    public Planned assertCost(double expected) {
        assertEquals(
                expected,
                plan.cost().terms().getOrDefault(plugin, 0.0),
                1e-6 * (1 + Math.abs(expected)),
                "The cost of " + plugin);
        return this;
    }

    private Planned assertJust(String[] expected, Stream<String> actual, String what) {
        assertEquals(Stream.of(expected).sorted().toList(), actual.sorted().toList(), what + " with " + plugin);
        return this;
    }

    private static Stream<String> ridersOf(Route route) {
        return route.stops().stream()
                .filter(stop -> stop.kind() == StopKind.PICKUP)
                .flatMap(stop -> stop.job().stream());
    }
}
