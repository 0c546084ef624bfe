package rebus.testkit;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import rebus.api.day.Load;
import rebus.api.day.Place;
import rebus.api.day.Request;
import rebus.api.day.StopKind;
import rebus.api.day.Vehicle;
import rebus.api.day.Window;
import rebus.api.plugin.Amounts;
import rebus.api.plugin.Constraint;
import rebus.api.plugin.CostContext;
import rebus.api.plugin.CostTerm;
import rebus.api.plugin.DelayModel;
import rebus.api.plugin.DifficultyMeasure;
import rebus.api.plugin.ExportFormat;
import rebus.api.plugin.Leg;
import rebus.api.plugin.Links;
import rebus.api.plugin.Miss;
import rebus.api.plugin.PlanStatistic;
import rebus.api.plugin.Plugin;
import rebus.api.plugin.RequestPrices;
import rebus.api.plugin.RoutePrices;
import rebus.api.plugin.RuleContext;
import rebus.api.plugin.TimeLimits;
import rebus.api.plugin.TimedRoute;
import rebus.api.plugin.TimedStop;
import rebus.api.plugin.VehicleSupply;

/** Binds a plugin to a sample, and turns each shape that it gives into questions. Two interviews on one sample ask the same. */
final class Interview extends PlainContext implements CostContext, RuleContext {
    private static final String ALLOWED = "no objection";
    private static final String ROUTE_COST = "route cost";

    private final Sample sample;
    private final List<Question> questions = new ArrayList<>();
    private final List<BiPredicate<Vehicle, Load>> loadRules = new ArrayList<>();
    private String routeShape = ROUTE_COST;

    private Interview(Sample sample) {
        super(sample.day(), sample.subject().values());
        this.sample = sample;
    }

    static Interview of(Sample sample) {
        return sample.call(
                "binding", () -> new Interview(sample).bind(sample.subject().plugin()));
    }

    List<Question> questions() {
        return questions;
    }

    List<BiPredicate<Vehicle, Load>> loadRules() {
        return loadRules;
    }

    /** Every load of up to three units of each kind, and larger ones of seats. */
    static List<Load> loads() {
        List<Load> loads = List.of(Load.EMPTY);
        for (String kind : RandomDay.KINDS) {
            loads = loads.stream()
                    .flatMap(load -> IntStream.rangeClosed(0, kind.equals("seat") ? 9 : 3)
                            .mapToObj(units -> load.plus(Load.of(kind, units))))
                    .toList();
        }
        return loads;
    }

    private Interview bind(Plugin plugin) {
        if (plugin instanceof CostTerm term) {
            term.bind(this);
        }
        if (plugin instanceof DelayModel model) {
            add("spreads", "the day", views -> model.spreads(this));
        }
        if (plugin instanceof Constraint constraint) {
            constraint.bind(this);
        }
        if (plugin instanceof DifficultyMeasure measure) {
            ToDoubleFunction<Request> difficulty = measure.bind(this);
            day().requests().forEach(request -> add("difficulty", request, views -> difficulty.applyAsDouble(request)));
        }
        if (plugin instanceof VehicleSupply supply) {
            add("offer", "the day", views -> List.copyOf(supply.offer(this)));
        }
        if (plugin instanceof PlanStatistic statistic) {
            questions.addAll(OutputQuestions.of(statistic, sample, this));
        }
        if (plugin instanceof ExportFormat) {
            questions.addAll(OutputQuestions.ofExport(sample));
        }
        return this;
    }

    @Override
    public void legCost(ToDoubleFunction<Leg> cost) {
        legCost(vehicle -> true, (same, leg) -> cost.applyAsDouble(leg));
    }

    @Override
    public <T> void legCost(Function<Vehicle, T> trait, ToDoubleBiFunction<T, Leg> cost) {
        for (RandomRoute.Driven route : sample.routes()) {
            route.legs()
                    .forEach(leg -> add(
                            "leg cost",
                            leg,
                            views -> cost.applyAsDouble(trait.apply(route.vehicle()), views.of(Leg.class, leg))));
        }
    }

    @Override
    public void assignmentCost(ToDoubleBiFunction<Vehicle, Request> cost) {
        addForAssignments("assignment cost", cost::applyAsDouble);
    }

    @Override
    public void useCost(ToDoubleFunction<Vehicle> cost) {
        sample.vehicles().forEach(vehicle -> add("use cost", vehicle.id(), views -> cost.applyAsDouble(vehicle)));
    }

    @Override
    public void missCost(ToDoubleBiFunction<Request, Miss> cost) {
        for (Miss miss : Miss.values()) {
            day().requests()
                    .forEach(request ->
                            add("miss cost", miss + " for " + request, views -> cost.applyAsDouble(request, miss)));
        }
    }

    @Override
    public void stopCost(ToDoubleFunction<TimedStop> cost) {
        sample.routes().stream()
                .flatMap(route -> route.stops().stream())
                .filter(stop -> stop.kind() != StopKind.START && stop.kind() != StopKind.END)
                .forEach(stop ->
                        add("stop cost", "the " + stop, views -> cost.applyAsDouble(views.of(TimedStop.class, stop))));
    }

    @Override
    public void routeCost(ToDoubleFunction<TimedRoute> cost) {
        addForRoutes(routeShape, cost::applyAsDouble);
    }

    @Override
    public void requestPrices(BiConsumer<Request, RequestPrices> prices) {
        asRouteCost("request prices", () -> CostContext.super.requestPrices(prices));
    }

    @Override
    public void routePrices(BiConsumer<Vehicle, RoutePrices> prices) {
        asRouteCost("route prices", () -> CostContext.super.routePrices(prices));
    }

    /** The context's own methods define prices by what they come to for a route. */
    private void asRouteCost(String shape, Runnable define) {
        routeShape = shape;
        define.run();
        routeShape = ROUTE_COST;
    }

    @Override
    public void admission(BiPredicate<Vehicle, Request> admits, BiFunction<Vehicle, Request, String> refusal) {
        addForAssignments(
                "admission",
                (vehicle, request) ->
                        admits.test(vehicle, request) ? ALLOWED : worded(refusal.apply(vehicle, request)));
    }

    @Override
    public void timeLimits(BiConsumer<Request, TimeLimits> limits) {
        for (Request request : day().requests()) {
            add("time limits", request, views -> {
                StatedLimits stated = new StatedLimits(new TreeSet<>());
                limits.accept(request, stated);
                return stated.limits();
            });
        }
    }

    @Override
    public <T> void extraBoarding(Function<Vehicle, T> trait, BiFunction<T, Request, Duration> time) {
        addForAssignments("extra boarding", (vehicle, request) -> minutes(time.apply(trait.apply(vehicle), request)));
    }

    @Override
    public <T> void extraAlighting(Function<Vehicle, T> trait, BiFunction<T, Request, Duration> time) {
        addForAssignments("extra alighting", (vehicle, request) -> minutes(time.apply(trait.apply(vehicle), request)));
    }

    @Override
    public void extraSetup(Function<Place, Duration> time) {
        day().places().forEach(place -> add("extra setup", place, views -> minutes(time.apply(place))));
    }

    /** As a {@code Double}, a time is held to the rules for a cost. */
    private static Double minutes(Duration time) {
        return time.toMillis() / 60_000.0;
    }

    @Override
    public void loadRule(BiPredicate<Vehicle, Load> fits, BiFunction<Vehicle, Load, String> refusal) {
        loadRules.add(fits);
        for (RandomRoute.Driven route : sample.routes()) {
            Vehicle vehicle = route.vehicle();
            route.stops().stream()
                    .map(TimedStop::load)
                    .forEach(load -> add(
                            "load rule",
                            load + " in " + vehicle.id(),
                            views -> fits.test(vehicle, load) ? ALLOWED : worded(refusal.apply(vehicle, load))));
        }
    }

    @Override
    public void routeRule(Predicate<TimedRoute> allows, Function<TimedRoute, String> refusal) {
        addForRoutes("route rule", route -> allows.test(route) ? ALLOWED : worded(refusal.apply(route)));
    }

    @Override
    public <K> void totalLimit(
            BiConsumer<TimedRoute, Amounts<K>> amounts, ToDoubleFunction<K> most, Function<K, String> words) {
        addForRoutes("total limit", route -> SharedAnswers.limited(route, amounts, most, words));
    }

    @Override
    public <K> void totalCost(BiConsumer<TimedRoute, Amounts<K>> amounts, ToDoubleBiFunction<K, Double> cost) {
        addForRoutes("total cost", route -> SharedAnswers.charged(route, amounts, cost));
    }

    @Override
    public void declineCost(Function<Request, OptionalDouble> cost) {
        day().requests()
                .forEach(request -> add("decline cost", request, views -> SharedAnswers.declined(cost.apply(request))));
    }

    @Override
    public void links(BiConsumer<Request, Links> links) {
        day().requests().forEach(request -> add("links", request, views -> SharedAnswers.links(request, links)));
    }

    private void addForAssignments(String shape, BiFunction<Vehicle, Request, Object> answer) {
        for (Vehicle vehicle : sample.vehicles()) {
            day().requests()
                    .forEach(request ->
                            add(shape, request + " in " + vehicle.id(), views -> answer.apply(vehicle, request)));
        }
    }

    private void addForRoutes(String shape, Function<TimedRoute, Object> answer) {
        sample.routes().forEach(route -> add(shape, route, views -> answer.apply(views.of(TimedRoute.class, route))));
    }

    private void add(String shape, Object about, Function<Views, Object> call) {
        questions.add(new Question(sample, shape, about.toString(), call));
    }

    private static String worded(@Nullable String refusal) {
        if (refusal == null || refusal.isBlank()) {
            throw new IllegalStateException("it refused without saying why");
        }
        return '"' + refusal + '"';
    }

    private record StatedLimits(Set<String> limits) implements TimeLimits {
        @Override
        public void pickupWithin(Window window) {
            limits.add("pickup " + window);
        }

        @Override
        public void dropoffWithin(Window window) {
            limits.add("drop-off " + window);
        }

        @Override
        public void rideAtMost(Duration longest) {
            limits.add("ride " + longest);
        }
    }
}
