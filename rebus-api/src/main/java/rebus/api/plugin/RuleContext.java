package rebus.api.plugin;

import java.time.Duration;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import rebus.api.day.Load;
import rebus.api.day.Place;
import rebus.api.day.Request;
import rebus.api.day.Vehicle;

/**
 * Takes the shapes of a constraint, during {@link Constraint#bind}. The engine implements it. All shapes apply to taxis too.
 *
 * <p>A {@code refusal} is asked only when somebody wants to know why. Its words follow the vehicle's name, as in
 * "van-3 <i>has no ramp</i>".
 */
public interface RuleContext extends DayContext {
    /** Says which vehicles may carry which requests. The answers are tabulated. */
    void admission(BiPredicate<Vehicle, Request> admits, BiFunction<Vehicle, Request, String> refusal);

    /** Limits the times of each request. The engine finds a timing within all limits whenever there is one. */
    void timeLimits(BiConsumer<Request, TimeLimits> limits);

    /**
     * Makes boarding take longer in some vehicles. The answers are tabulated, once for all vehicles whose traits are equal.
     * Extra times add up, and are never negative.
     *
     * <pre>{@code
     * context.extraBoarding(vehicle -> vehicle.attributes().flag("lift"), (hasLift, request) ->
     *         hasLift && request.needs().units("wheelchair") > 0 ? Duration.ofMinutes(3) : Duration.ZERO);
     * }</pre>
     */
    default <T> void extraBoarding(Function<Vehicle, T> trait, BiFunction<T, Request, Duration> time) {
        throw new UnsupportedOperationException("this context cannot add time to a stop");
    }

    /** As {@link #extraBoarding}, for alighting. */
    default <T> void extraAlighting(Function<Vehicle, T> trait, BiFunction<T, Request, Duration> time) {
        throw new UnsupportedOperationException("this context cannot add time to a stop");
    }

    /**
     * Adds to each place's {@linkplain Place#setup setup}, which is spent once for a visit, however many board or alight. The
     * answers are tabulated. {@link #directRide} includes them once all constraints are bound, as it does when a shape asks it.
     */
    default void extraSetup(Function<Place, Duration> time) {
        throw new UnsupportedOperationException("this context cannot add time to a stop");
    }

    /** Says which loads a vehicle can hold. Less load must never fit worse. The answers are remembered. */
    void loadRule(BiPredicate<Vehicle, Load> fits, BiFunction<Vehicle, Load, String> refusal);

    /**
     * Says which routes are allowed, at the times that would be published. It is asked last, and again after a removal, but
     * never about a shift without requests. Routes grow one request at a time, so say with {@link #links} which requests belong together.
     * The {@code cheapest} timing tries several timings before it takes a refusal, though not every one: {@link #timeLimits} are exact.
     */
    void routeRule(Predicate<TimedRoute> allows, Function<TimedRoute, String> refusal);

    /**
     * Limits totals over routes: each route with a request adds amounts to keys. Where the amounts depend on times, the
     * {@code cheapest} timing tries to move new stops before it takes a refusal. Since version 1.1 of the API.
     *
     * <pre>{@code
     * context.<Vehicle>totalLimit(
     *         (route, amounts) -> amounts.add(route.vehicle(), route.km()),
     *         vehicle -> vehicle.attributes().number("dailyKm").orElse(Double.POSITIVE_INFINITY),
     *         vehicle -> "the kilometres of " + vehicle.id());
     * }</pre>
     *
     * @param most the limit of a key, which is asked once
     * @param words what is limited, as in "van-3 would bring <i>the kilometres of van-3</i> to 60, over the limit of 50"
     */
    default <K> void totalLimit(
            BiConsumer<TimedRoute, Amounts<K>> amounts, ToDoubleFunction<K> most, Function<K, String> words) {
        throw new UnsupportedOperationException("this context cannot sum over routes");
    }

    /**
     * Links requests, whichever routes they are in. Each request is asked once. Since version 1.1 of the API.
     *
     * <pre>{@code
     * context.links((request, links) -> request.attributes().text("with").ifPresent(links::sameRouteAs));
     * }</pre>
     */
    default void links(BiConsumer<Request, Links> links) {
        throw new UnsupportedOperationException("this context cannot link requests");
    }
}
