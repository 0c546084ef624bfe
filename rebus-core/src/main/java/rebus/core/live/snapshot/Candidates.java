package rebus.core.live.snapshot;

import com.google.common.base.Suppliers;
import com.google.common.cache.Cache;
import com.google.common.cache.CacheBuilder;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import rebus.api.day.Day;
import rebus.api.day.FleetVehicle;
import rebus.api.day.Request;
import rebus.core.binding.Binding;
import rebus.core.binding.Probe;
import rebus.core.binding.Rules;
import rebus.core.live.state.DayState;
import rebus.core.live.state.Itinerary;
import rebus.core.live.state.Network;
import rebus.core.problem.Carrier;
import rebus.core.problem.Problem;
import rebus.core.problem.Situation;
import rebus.core.settings.Configuration;

/**
 * Ranks the vehicles for a request by a quick bound on what it would add, so that a booking asks the engine about few.
 *
 * <p>The bound counts legs and use, and knows of windows alone. It is only a guide: the engine times and checks
 * whatever is placed, and asks every vehicle before it refuses. So its plugins need not be bound anew.
 */
public final class Candidates {
    /** A vehicle or hire that may be able, with the least that the request could add there. */
    public record Candidate(String vehicle, double bound) {}

    private final Configuration configuration;
    private final Network network;
    private final Supplier<Map<String, Carrier>> carriers;
    private final Cache<Object, Gaps> gapsOfRoutes;

    Candidates(Day day, Configuration configuration, Network network) {
        this(day, configuration, network, CacheBuilder.newBuilder().weakKeys().build());
    }

    private Candidates(Day day, Configuration configuration, Network network, Cache<Object, Gaps> gapsOfRoutes) {
        this.configuration = configuration;
        this.network = network;
        this.gapsOfRoutes = gapsOfRoutes;
        carriers = Suppliers.memoize(() -> {
            Situation fleet = new Situation(
                    network.places, day.vehicles(), List.of(), 0, List.of(), List.of(), Set.of(), Set.of(), 0);
            return new Problem(day, configuration, fleet, Probe.NONE, false)
                    .carriers.stream().collect(Collectors.toMap(carrier -> carrier.vehicle.id(), carrier -> carrier));
        });
    }

    /** For a day with more places or other vehicles. */
    Candidates on(Day day, Network grown) {
        return new Candidates(day, configuration, grown, gapsOfRoutes);
    }

    /** The fleet and the tariffs that are on offer, by id. */
    public Set<String> carrierIds() {
        return carriers.get().keySet();
    }

    /** The lowest bound first. */
    public List<Candidate> ranked(
            DayState state, List<String> vehicles, Request request, Function<String, Request> requests) {
        Rules rules = new Binding(configuration, state.day(), network.places, Probe.NONE).rules();
        Gaps.Ride ride = Gaps.Ride.of(request, rules, network.places, configuration.handling());
        List<Candidate> ranked = new ArrayList<>();
        for (String vehicle : vehicles) {
            List<Itinerary> routes = state.routesOf(vehicle);
            Carrier carrier = carriers.get()
                    .get(routes.isEmpty() ? vehicle : routes.get(0).carrier());
            if (carrier == null
                    || (carrier.vehicle instanceof FleetVehicle own
                            && !own.group().equals(request.group()))) {
                continue;
            }
            double bound = Double.POSITIVE_INFINITY;
            for (Itinerary route : routes) {
                Gaps gaps = gapsOfRoutes
                        .asMap()
                        .computeIfAbsent(
                                route,
                                unseen -> new Gaps(
                                        route,
                                        id -> Gaps.Ride.of(
                                                requests.apply(id), rules, network.places, configuration.handling()),
                                        carrier,
                                        network.places));
                bound = Math.min(bound, gaps.bound(ride, carrier.legs, state.now()));
            }
            if (carrier.vehicle instanceof FleetVehicle own
                    && routes.size() < own.shifts().size()) {
                bound = Math.min(
                        bound, carrier.useCost + Gaps.alone(own, ride, carrier.legs, network.places, state.now()));
            }
            if (bound < Double.POSITIVE_INFINITY) {
                ranked.add(new Candidate(vehicle, bound));
            }
        }
        ranked.sort(Comparator.comparingDouble(Candidate::bound));
        return ranked;
    }
}
