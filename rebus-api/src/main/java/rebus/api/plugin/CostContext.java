package rebus.api.plugin;

import java.util.OptionalDouble;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import rebus.api.day.Request;
import rebus.api.day.Vehicle;

/**
 * Takes the shapes of a cost term, during {@link CostTerm#bind}. The engine implements it.
 *
 * <p>Legs, assignments and use are tabulated, and cost nothing while planning. Prices on time are asked once, and the
 * {@code cheapest} timing finds the times at which their sum is least. Stop and route costs are asked for each candidate
 * that could still win, and that timing can only search for good times for them. All shapes apply to taxis too, and none to a shift without requests.
 */
public interface CostContext extends DayContext {
    /** Charges each leg, to and from the depot too. It sees a leg at its usual time, whatever the traffic. */
    void legCost(ToDoubleFunction<Leg> cost);

    /**
     * Charges each leg in a way that depends on one trait of the vehicle, such as its rate or its fuel.
     *
     * @param <T> the trait, which is not null and has {@code equals}. Vehicles with equal traits share a table.
     * @param trait what the cost needs to know of a vehicle
     * @param cost the cost of a leg for vehicles with that trait
     */
    <T> void legCost(Function<Vehicle, T> trait, ToDoubleBiFunction<T, Leg> cost);

    /**
     * Charges the minutes that are really driven, in the day's traffic. Since version 1.1 of the API.
     *
     * @param perMinute a vehicle's rate
     */
    default void drivingCost(ToDoubleFunction<Vehicle> perMinute) {
        legCost(perMinute::applyAsDouble, (rate, leg) -> rate * leg.minutes());
    }

    /** Charges for a vehicle carrying a request. */
    void assignmentCost(ToDoubleBiFunction<Vehicle, Request> cost);

    /** Charges once for each route of a vehicle: each shift that is driven at all, and each hire of a taxi. */
    void useCost(ToDoubleFunction<Vehicle> cost);

    /**
     * Prices when each request's stops begin, and how long its ride is. Since version 1.1 of the API.
     *
     * <pre>{@code
     * context.requestPrices((request, prices) ->
     *         request.dropoff().ifPresent(window -> prices.dropoff().after(window.closes(), 10)));
     * }</pre>
     */
    default void requestPrices(BiConsumer<Request, RequestPrices> prices) {
        routeCost(route -> PriceSum.ofRequests(route, prices));
    }

    /**
     * Prices how long each route of a vehicle is, and its waits. Since version 1.1 of the API.
     *
     * <pre>{@code
     * context.routePrices((vehicle, prices) -> prices.length().perMinute(1).beyond(Duration.ofHours(8), 0.5));
     * }</pre>
     */
    default void routePrices(BiConsumer<Vehicle, RoutePrices> prices) {
        routeCost(route -> PriceSum.ofRoute(route, prices));
    }

    /**
     * Charges for what delays may do: each miss costs this much, times its chance. The limits are those that the constraints
     * {@linkplain RuleContext#timeLimits give}, and the delays those of the {@link DelayModel}. The engine asks once for each
     * limit, and leaves margins where they pay. Since version 1.1 of the API.
     *
     * <pre>{@code
     * context.missCost((request, miss) -> miss == Miss.APPOINTMENT && request.priority() > 0 ? 200 : 0);
     * }</pre>
     */
    default void missCost(ToDoubleBiFunction<Request, Miss> cost) {
        throw new UnsupportedOperationException("this context cannot forecast delays");
    }

    /** Charges each pickup, drop-off and break, at the times that would be published. */
    void stopCost(ToDoubleFunction<TimedStop> cost);

    /** Charges each route, at the times that would be published. */
    void routeCost(ToDoubleFunction<TimedRoute> cost);

    /**
     * Charges totals over routes: each route with a request adds amounts to keys. Vehicles that give the term other parameter
     * values have totals of their own. Since version 1.1 of the API.
     *
     * <pre>{@code
     * context.<Vehicle>totalCost(
     *         (route, amounts) -> amounts.add(route.vehicle(), route.minutes()),
     *         (vehicle, minutes) -> Math.max(0, minutes - 480));
     * }</pre>
     *
     * @param cost of a key and its total. It never falls as the total grows, and a total of 0 is not charged. The search does
     *     best if it is convex.
     */
    default <K> void totalCost(BiConsumer<TimedRoute, Amounts<K>> amounts, ToDoubleBiFunction<K, Double> cost) {
        throw new UnsupportedOperationException("this context cannot sum over routes");
    }

    /**
     * Lets requests be declined, at a cost such as their fare. They are then served only where that is cheaper, and never at the
     * expense of one that must be served. A request must be served if its cost is empty, if it has a promise, or if it is linked
     * to one that must. Since version 1.1 of the API.
     *
     * <pre>{@code
     * context.declineCost(request -> request.attributes().number("fare"));
     * }</pre>
     */
    default void declineCost(Function<Request, OptionalDouble> cost) {
        throw new UnsupportedOperationException("this context cannot decline requests");
    }
}
