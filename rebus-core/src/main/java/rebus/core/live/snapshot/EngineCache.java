package rebus.core.live.snapshot;

import com.google.common.base.Suppliers;
import com.google.common.collect.MapMaker;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import rebus.api.day.Day;
import rebus.core.binding.Answers;
import rebus.core.binding.Binding;
import rebus.core.binding.Probe;
import rebus.core.live.state.Itinerary;
import rebus.core.live.state.Network;
import rebus.core.problem.Carrier;
import rebus.core.problem.Problem;
import rebus.core.problem.Situation;
import rebus.core.settings.Configuration;

/** What the engine has worked out for a day, kept for as long as its plugins and travel times are. Threads can share it. */
public final class EngineCache {
    /** What a route adds to totals, in millionths, by the total's id and the key. It holds for one moment's requests and vehicles. */
    public record Share(Day day, Map<List<Object>, Long> amounts) {}

    final Answers answers;

    /** The index that was last asked for, from which the next is made. */
    volatile LinkIndex links;

    private final Map<Itinerary, Share> shares = new MapMaker().weakKeys().makeMap();

    private final Day day;
    private final Supplier<Map<String, Carrier>> carriers;
    private final Supplier<Network> drives;

    /** By the list of a vehicle's routes, or by the vehicle if it has none. Weak keys go by identity. */
    private final Map<Object, List<Gaps>> gaps;

    @SuppressWarnings("ReferenceEquality") // What has not been replaced has not changed.
    EngineCache(Day day, Configuration configuration, Network network, @Nullable EngineCache former) {
        this.day = day;
        links = former == null ? LinkIndex.NONE : former.links;
        answers = former == null ? new Answers() : former.answers;
        gaps = former != null && former.day.vehicles() == day.vehicles()
                ? former.gaps
                : new MapMaker().weakKeys().makeMap();
        drives = Suppliers.memoize(() -> network.over(new Binding(configuration, day, network.places, Probe.NONE)
                .rules()
                .places()));
        carriers = Suppliers.memoize(() -> {
            Situation fleet = new Situation(
                    network.places, day.vehicles(), List.of(), 0, List.of(), List.of(), Set.of(), Set.of(), 0);
            return new Problem(day, configuration, fleet, Probe.NONE, false)
                    .carriers.stream().collect(Collectors.toMap(carrier -> carrier.vehicle.id(), carrier -> carrier));
        });
    }

    /** The fleet and the tariffs that are on offer, by id. Their plugins were bound before the latest bookings. */
    public Map<String, Carrier> carriers() {
        return carriers.get();
    }

    public Map<Itinerary, Share> shares() {
        return shares;
    }

    Network drives() {
        return drives.get();
    }

    public Map<Object, List<Gaps>> gaps() {
        return gaps;
    }
}
