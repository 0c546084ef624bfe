package rebus.core.live.commands;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import rebus.api.day.ClockTime;
import rebus.api.day.Request;
import rebus.api.plan.Reason;
import rebus.core.live.Offer;
import rebus.core.live.Quote;
import rebus.core.live.Trip;
import rebus.core.live.routing.Call;
import rebus.core.live.routing.Placed;
import rebus.core.live.routing.Promises;
import rebus.core.live.routing.Removal;
import rebus.core.live.snapshot.RunningDay;
import rebus.core.live.state.Booking;
import rebus.core.live.state.Booking.Status;
import rebus.core.live.state.Itinerary;
import rebus.core.live.views.Trips;
import rebus.core.settings.LiveSettings;

/** Quotes by placing each time on trial, so that an offer is just what its booking would give. */
final class Quotes {
    private record Answer(List<Offer> offers, List<Reason> reasons) implements Quote {}

    private record Offered(Duration offset, Trip trip, double cost) implements Offer {}

    private static final Comparator<Offer> RANK = Comparator.<Offer, Duration>comparing(
                    offer -> offer.offset().abs())
            .thenComparing(offer -> offer.trip().taxi().isPresent())
            .thenComparingDouble(Offer::cost);

    private Quotes() {}

    /** A request that the day has already is quoted as if it were given up for this one. */
    static Quote of(RunningDay live, Request asked) {
        String id = asked.id();
        RunningDay free = live.findRequest(id).isPresent()
                ? Removal.lifted(live, id)
                : live.with(id, Booking.PLAIN.with(Status.REFUSED));
        int steps = live.setting(LiveSettings.QUOTE_STEPS);
        long step = live.setting(LiveSettings.QUOTE_RANGE).toMillis() / steps;
        List<Offer> offers = new ArrayList<>();
        List<Reason> reasons = new ArrayList<>();
        for (long offset : IntStream.rangeClosed(-steps, steps)
                .mapToLong(count -> count * step)
                .distinct()
                .toArray()) {
            Request request = Bookings.shifted(asked, offset);
            free = free.with(request);
            Placed placed =
                    Call.answer(free, id, offset == 0 ? reasons::addAll : null).orElse(null);
            if (placed != null) {
                Itinerary home = placed.live().routeWith(id).orElseThrow();
                Trip trip =
                        Trips.offered(Promises.promised(placed.live(), request, home), Promises.requested(asked), home);
                offers.add(new Offered(Duration.ofMillis(offset), trip, placed.cost()));
            }
        }
        offers.sort(RANK);
        // Wide windows overlap, and may lead to the same pickup.
        Set<Optional<ClockTime>> seen = new HashSet<>();
        offers.removeIf(offer -> !seen.add(offer.trip().pickup().orElseThrow().begin()));
        return new Answer(List.copyOf(offers), List.copyOf(reasons));
    }
}
