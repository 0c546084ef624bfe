package rebus.core.live.dispatch;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import rebus.api.day.ClockTime;
import rebus.api.day.Request;
import rebus.api.plan.Reason;
import rebus.core.live.Offer;
import rebus.core.live.Quote;
import rebus.core.live.Trip;

/** Quotes by booking each time on trial, so that an offer is just what its booking would give. */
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
        Moment free =
                (moment.findRequest(asked.id()).isPresent() ? Removal.lifted(moment, asked.id()) : moment).with(asked);
        int steps = moment.goals.live().values().get(LiveSettings.QUOTE_STEPS);
        long step = moment.millis(LiveSettings.QUOTE_RANGE) / steps;
        ClockTime requested = Bookings.requested(asked);
        List<Offer> offers = new ArrayList<>();
        List<Reason> reasons = List.of();
        for (long shift : IntStream.rangeClosed(-steps, steps)
                .mapToLong(count -> count * step)
                .distinct()
                .toArray()) {
            Placing.Placed placed = Bookings.enter(free, Bookings.shifted(asked, shift), requested);
            Trip trip = Trips.of(placed.moment(), asked.id());
            if (trip.vehicle().isPresent()) {
                offers.add(new Trial(Duration.ofMillis(shift), trip, placed.cost()));
            } else if (shift == 0) {
                reasons = trip.reasons();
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
