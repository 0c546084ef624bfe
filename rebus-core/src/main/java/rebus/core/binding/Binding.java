package rebus.core.binding;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import rebus.api.day.Day;
import rebus.api.day.Request;
import rebus.api.day.Taxi;
import rebus.api.day.Vehicle;
import rebus.api.plugin.DifficultyContext;
import rebus.api.plugin.DifficultyMeasure;
import rebus.api.plugin.ParameterValues;
import rebus.api.plugin.VehicleSupply;
import rebus.core.settings.Configuration;
import rebus.core.settings.Configured;
import rebus.core.settings.Values;

/** The configured plugins, bound to one day. */
public final class Binding {
    private final Configuration configuration;
    private final Day day;
    private final PlaceIndex places;
    private final Probe probe;
    private final Rules rules;
    private final Answers answers;
    private final List<Map<Values, BoundTerm>> terms = new ArrayList<>();

    public Binding(Configuration configuration, Day day, PlaceIndex places, Probe probe) {
        this(configuration, day, places, probe, Answers.NONE);
    }

    public Binding(Configuration configuration, Day day, PlaceIndex places, Probe probe, Answers answers) {
        this.answers = answers;
        this.configuration = configuration;

        this.probe = new ContextLoaderProbe().within(probe);
        List<Taxi> offered = offeredFor(day, places);
        this.day = offered.equals(day.taxis())
                ? day
                : day.toBuilder().taxis(offered).build();
        rules = new Rules(configuration.constraints(), this.day, places, this.probe, answers);
        this.places = rules.places();
        configuration.terms().forEach(term -> terms.add(new HashMap<>()));
    }

    public Rules rules() {
        return rules;
    }

    /** The names of the cost terms, in the order that {@link Charge#itemise} counts them. */
    public List<String> termNames() {
        return configuration.terms().stream().map(Configured::name).toList();
    }

    /** What a vehicle is charged. A term is bound once for all vehicles that give it the same values. */
    public Charges chargesOf(Vehicle vehicle) {
        Charges charges = new Charges(Delays.of(configuration, vehicle.id()).spreads());
        for (int index = 0; index < terms.size(); index++) {
            bound(index, configuration.terms().get(index).valuesFor(vehicle.id()))
                    .addTo(charges, vehicle);
        }
        return charges;
    }

    /** Keeps what follows from a request's limits, prices and costs of misses, for all vehicles that are charged like this one. */
    public <T> Function<Request, T> rememberingPrices(Vehicle vehicle, Function<Request, T> ask) {
        List<Values> values = configuration.terms().stream()
                .map(term -> term.valuesFor(vehicle.id()))
                .toList();
        return answers.remembering(
                values,
                () -> rules.areLimitsOfTheDay()
                        || terms.stream()
                                .flatMap(bound -> bound.values().stream())
                                .anyMatch(BoundTerm::arePricesOfTheDay),
                ask);
    }

    /** What the terms charge for leaving requests out. That concerns no vehicle, so it goes by their own values. */
    public List<DeclinePrice> declinePrices() {
        List<DeclinePrice> prices = new ArrayList<>(0);
        for (int index = 0; index < terms.size(); index++) {
            prices.addAll(bound(index, configuration.terms().get(index).values()).declinePrices);
        }
        return prices;
    }

    private BoundTerm bound(int term, Values given) {
        return terms.get(term)
                .computeIfAbsent(
                        given,
                        values -> new BoundTerm(term, configuration.terms().get(term), values, day, places, probe));
    }

    /** The tariffs that the supplies offer. */
    public List<Taxi> taxis() {
        return day.taxis();
    }

    private List<Taxi> offeredFor(Day given, PlaceIndex places) {
        Set<String> ids = new HashSet<>();
        given.vehicles().forEach(vehicle -> ids.add(vehicle.id()));
        List<Taxi> taxis = new ArrayList<>();
        for (Configured<VehicleSupply> supply : configuration.supplies()) {
            Caller plugin = new Caller(supply);
            for (Taxi taxi : plugin.get(
                    "offer", () -> List.copyOf(supply.plugin().offer(new BoundDay(given, places, supply.values()))))) {
                if (!ids.add(taxi.id())) {
                    throw plugin.breach("offered \"" + taxi.id() + "\", which is the id of another vehicle");
                }
                taxis.add(taxi);
            }
        }
        return taxis;
    }

    /** The sum of the measures of difficulty for each of these requests. */
    public double[] difficulties(List<Request> requests) {
        List<Charge<Request>> measures = new ArrayList<>();
        for (Configured<DifficultyMeasure> measure : configuration.difficulties()) {
            Caller plugin = new Caller(measure);
            ToDoubleFunction<Request> function =
                    plugin.get("bind", () -> measure.plugin().bind(new MeasureContext(measure.values())));
            measures.add(new Charge<>(0, 1, plugin, "difficulty", probe.around(plugin, "difficulty", function)));
        }
        return requests.stream()
                .mapToDouble(request -> Charge.sum(measures, request))
                .toArray();
    }

    private final class MeasureContext extends BoundDay implements DifficultyContext {
        MeasureContext(ParameterValues values) {
            super(Binding.this.day, Binding.this.places, values);
        }

        @Override
        public Optional<Duration> longestRide(Request request) {
            return rules.limitsOf(request).stream()
                    .filter(limit -> limit.stop() == null)
                    .map(Limit::most)
                    .min(Long::compare)
                    .map(Duration::ofMillis);
        }
    }
}
