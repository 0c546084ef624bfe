package rebus.core.binding;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import rebus.api.day.Day;
import rebus.api.day.Request;
import rebus.api.day.Vehicle;
import rebus.api.plugin.Amounts;
import rebus.api.plugin.CostContext;
import rebus.api.plugin.CostTerm;
import rebus.api.plugin.Leg;
import rebus.api.plugin.Miss;
import rebus.api.plugin.RequestPrices;
import rebus.api.plugin.RoutePrices;
import rebus.api.plugin.TimedRoute;
import rebus.api.plugin.TimedStop;
import rebus.core.settings.Configured;
import rebus.core.settings.Values;

/** The shapes that one cost term gave for one set of parameter values. */
final class BoundTerm extends BoundDay implements CostContext {
    private final int term;
    private final double weight;
    private final Caller plugin;
    private final Probe probe;
    private final Values values;
    private final List<Function<Vehicle, Charge<Leg>>> legs = new ArrayList<>();
    private final List<Charge<Vehicle>> drivingRates = new ArrayList<>();
    private final List<Charge<Assignment>> assignments = new ArrayList<>();
    private final List<Charge<Vehicle>> uses = new ArrayList<>();
    private final List<PriceSource<Request>> requestPrices = new ArrayList<>();
    private final List<PriceSource<Vehicle>> routePrices = new ArrayList<>();
    private final List<Charge<RequestMiss>> misses = new ArrayList<>();
    private final List<Charge<TimedStop>> stops = new ArrayList<>();
    private final List<Charge<TimedRoute>> routes = new ArrayList<>();

    private final List<Total> totals = new ArrayList<>();
    final List<DeclinePrice> declinePrices = new ArrayList<>();

    BoundTerm(int term, Configured<CostTerm> configured, Values values, Day day, PlaceIndex places, Probe probe) {
        super(day, places, values);
        this.term = term;
        this.weight = values.weight();
        this.plugin = new Caller(configured);
        this.probe = probe;
        this.values = values;
        if (values.enabled() && weight > 0) {
            plugin.run(() -> configured.plugin().bind(this));
        }
    }

    boolean arePricesOfTheDay() {
        return hasShownDay && !(requestPrices.isEmpty() && misses.isEmpty());
    }

    void addTo(Charges charges, Vehicle vehicle) {
        legs.forEach(leg -> charges.legs().add(leg.apply(vehicle)));
        charges.drivingRates().addAll(drivingRates);
        charges.assignments().addAll(assignments);
        charges.uses().addAll(uses);
        charges.requestPrices().addAll(requestPrices);
        charges.routePrices().addAll(routePrices);
        charges.misses().addAll(misses);
        charges.stops().addAll(stops);
        charges.routes().addAll(routes);
        charges.totals().addAll(totals);
    }

    @Override
    public void legCost(ToDoubleFunction<Leg> cost) {
        Charge<Leg> charge = charge("leg cost", cost);
        legs.add(vehicle -> charge);
    }

    @Override
    public <T> void legCost(Function<Vehicle, T> trait, ToDoubleBiFunction<T, Leg> cost) {
        Map<T, Charge<Leg>> byTrait = new HashMap<>();
        legs.add(vehicle -> byTrait.computeIfAbsent(
                plugin.get("trait", () -> trait.apply(vehicle)),
                shared -> charge("leg cost", leg -> cost.applyAsDouble(shared, leg))));
    }

    @Override
    public void drivingCost(ToDoubleFunction<Vehicle> perMinute) {
        Charge<Vehicle> rate = charge("driving cost", perMinute);
        drivingRates.add(rate);
        Map<Double, Charge<Leg>> byRate = new HashMap<>();
        legs.add(vehicle -> byRate.computeIfAbsent(
                rate.of(vehicle),
                weighted -> new Charge<>(
                        term, 1, plugin, "driving cost", leg -> weighted * ((DrivenLeg) leg).leastMinutes())));
    }

    @Override
    public void assignmentCost(ToDoubleBiFunction<Vehicle, Request> cost) {
        assignments.add(charge("assignment cost", pair -> cost.applyAsDouble(pair.vehicle(), pair.request())));
    }

    @Override
    public void useCost(ToDoubleFunction<Vehicle> cost) {
        uses.add(charge("use cost", cost));
    }

    @Override
    public void requestPrices(BiConsumer<Request, RequestPrices> prices) {
        requestPrices.add(new PriceSource<>(term, weight, plugin, "request prices", probe, prices));
    }

    @Override
    public void routePrices(BiConsumer<Vehicle, RoutePrices> prices) {
        routePrices.add(new PriceSource<>(term, weight, plugin, "route prices", probe, prices));
    }

    @Override
    public void missCost(ToDoubleBiFunction<Request, Miss> cost) {
        misses.add(charge("miss cost", asked -> cost.applyAsDouble(asked.request(), asked.miss())));
    }

    @Override
    public void stopCost(ToDoubleFunction<TimedStop> cost) {
        stops.add(charge("stop cost", cost));
    }

    @Override
    public void routeCost(ToDoubleFunction<TimedRoute> cost) {
        routes.add(charge("route cost", cost));
    }

    @Override
    @SuppressWarnings("unchecked") // The only keys that it meets are those that its own amounts gave.
    public <K> void totalCost(BiConsumer<TimedRoute, Amounts<K>> amounts, ToDoubleBiFunction<K, Double> cost) {
        Charge<Total.Sum> charge = charge("total's cost", sum -> cost.applyAsDouble((K) sum.key(), sum.amount()));
        totals.add(Total.charged(List.of(plugin.name(), values, totals.size()), plugin, probe, amounts, charge));
    }

    @Override
    public void declineCost(Function<Request, OptionalDouble> cost) {
        declinePrices.add(new DeclinePrice(term, weight, plugin, probe, cost));
    }

    private <T> Charge<T> charge(String shape, ToDoubleFunction<T> cost) {
        return new Charge<>(term, weight, plugin, shape, probe.around(plugin, shape, cost));
    }
}
