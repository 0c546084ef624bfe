package rebus.core.live.dispatch;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.IntStream;
import rebus.api.day.ClockTime;
import rebus.api.day.Request;
import rebus.api.plan.Reason;
import rebus.core.live.Offer;
import rebus.core.live.Quote;
import rebus.core.live.Trip;
import rebus.core.live.moment.Moment;
import rebus.core.live.moment.Stops;
import rebus.core.live.routing.Placing;
import rebus.core.live.routing.Promises;
import rebus.core.live.routing.Removal;
import rebus.core.live.state.Itinerary;
import rebus.core.live.views.Trips;
import rebus.core.settings.LiveSettings;

/** Quotes by placing each time on trial, so that an offer is just what its booking would give. */
final class Quotes {
    private record Answer(List<Offer> offers, List<Reason> reasons) implements Quote {}

    private record Trial(Duration offset, Trip trip, double cost) implements Offer {}

    private static final Comparator<Offer> RANK = Comparator.<Offer, Duration>comparing(
                    offer -> offer.offset().abs())
            .thenComparing(offer -> offer.trip().taxi().isPresent())
            .thenComparingDouble(Offer::cost);

    private Quotes() {}

    /** A request that the day has already is quoted as if it were given up for this one. */
    static Quote of(Moment moment, Request asked) {
        String id = asked.id();
        Moment free = moment.findRequest(id).isPresent() ? Removal.lifted(moment, id) : moment;
        int steps = moment.goals.live().values().get(LiveSettings.QUOTE_STEPS);
        long step = moment.millis(LiveSettings.QUOTE_RANGE) / steps;
        ClockTime requested = Promises.requested(asked);
        List<Offer> offers = new ArrayList<>();
        List<Reason> reasons = List.of();
        for (long offset : IntStream.rangeClosed(-steps, steps)
                .mapToLong(count -> count * step)
                .distinct()
                .toArray()) {
            Request request = Bookings.shifted(asked, offset);
            free = free.with(request);
            Placing placing = new Placing(free);
            OptionalDouble cost = placing.insert(id);
            if (cost.isPresent()) {
                Itinerary home = placing.routed().itineraryWith(id).orElseThrow();
                Trip trip = Trips.offered(Promises.promised(free, request, home), requested, home);
                offers.add(new Trial(Duration.ofMillis(offset), trip, cost.getAsDouble()));
            } else if (offset == 0) {
                reasons = placing.reasons(id);
            }
        }
        offers.sort(RANK);
        // Wide windows overlap, and may lead to the same pickup.
        Set<Long> seen = new HashSet<>();
        return new Answer(
                offers.stream()
                        .filter(offer ->
                                seen.add(Stops.begin(offer.trip().pickup().orElseThrow())))
                        .toList(),
                reasons);
    }
}
