package rebus.core.live.views;

import com.google.common.base.CharMatcher;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import rebus.api.day.Promise;
import rebus.api.day.Request;
import rebus.api.day.Window;
import rebus.core.live.snapshot.LinkIndex;
import rebus.core.live.snapshot.RunningDay;
import rebus.core.live.state.Booking;
import rebus.core.live.state.Itinerary;
import rebus.core.live.state.StopId;
import rebus.core.live.state.Visit;
import rebus.core.route.Audit;

/** What one of a rider's trips means for the others. */
public final class LinkedLegs {
    /** A rider does not notice less than this, in milliseconds. */
    private static final long SLIGHT = 60_000;

    /** Two trips of one rider, of which the second boards before the first has ended. */
    record Overlap(String first, String second) {}

    private LinkedLegs() {}

    /** What is amiss with the requests linked to one that is still to be driven, in words, unless that has been acknowledged. */
    public static Map<String, String> inTrouble(RunningDay live, LinkIndex links, String id) {
        Map<String, String> troubles = new LinkedHashMap<>();
        for (LinkIndex.Tie tie : links.of(id)) {
            String other = live.lastPartOf(tie.other(id));
            if (isOpen(live, id)
                    && live.findRequest(other).isPresent()
                    && !live.booking(other).isNoted()) {
                trouble(live, other).ifPresent(words -> troubles.put(other, words));
            }
        }
        return troubles;
    }

    private static boolean isOpen(RunningDay live, String id) {
        return live.routeWith(id)
                .filter(route -> !route.isDone(StopId.dropoff(id)))
                .isPresent();
    }

    private static Optional<String> trouble(RunningDay live, String id) {
        Booking booking = live.booking(id);
        Itinerary home = live.routeWith(id).orElse(null);
        if (home == null) {
            return Optional.of(
                    booking.isWaiting()
                            ? "has no vehicle"
                            : booking.isNoShow() ? "was a no-show" : "has been cancelled");
        }
        Request request = live.request(id);
        Optional<Window> pickup = request.promise().map(Promise::window).or(request::pickup);
        long late = Math.max(
                lateness(home.visit(StopId.pickup(id)), pickup),
                lateness(home.visit(StopId.dropoff(id)), request.dropoff()));
        return late < SLIGHT
                ? Optional.empty()
                : Optional.of((home.isDone(StopId.dropoff(id)) ? "was " : "is ") + Audit.amount(late) + " late");
    }

    private static long lateness(Visit visit, Optional<Window> window) {
        return window.map(own -> visit.begin() - own.closes().millis()).orElse(0L);
    }

    /** A rider is known by the attribute {@code rider}, or else by {@code name} and {@code phone}. */
    static List<Overlap> overlaps(RunningDay live) {
        record Ride(String id, long boards, long leaves) {}
        Map<List<Object>, List<Ride>> byRider = new LinkedHashMap<>();
        for (Request request : live.day().requests()) {
            String id = request.id();
            List<Object> rider = riderOf(request);
            if (!rider.isEmpty() && isOpen(live, id)) {
                Itinerary home = live.routeWith(id).orElseThrow();
                byRider.computeIfAbsent(rider, first -> new ArrayList<>())
                        .add(new Ride(
                                id,
                                home.visit(StopId.pickup(id)).begin(),
                                home.visit(StopId.dropoff(id)).depart()));
            }
        }
        List<Overlap> overlaps = new ArrayList<>();
        for (List<Ride> rides : byRider.values()) {
            rides.sort(Comparator.comparingLong(Ride::boards));
            Ride longest = rides.get(0);
            for (Ride ride : rides.subList(1, rides.size())) {
                if (ride.boards < longest.leaves) {
                    overlaps.add(new Overlap(longest.id, ride.id));
                }
                longest = ride.leaves > longest.leaves ? ride : longest;
            }
        }
        return overlaps;
    }

    private static List<Object> riderOf(Request request) {
        Map<String, ?> attributes = request.attributes().asMap();
        Function<String, String> text =
                key -> Objects.toString(attributes.get(key), "").strip().toLowerCase(Locale.ROOT);
        if (!text.apply("rider").isEmpty()) {
            return List.of(text.apply("rider"));
        }
        return text.apply("name").isEmpty()
                ? List.of()
                : List.of(text.apply("name"), CharMatcher.inRange('0', '9').retainFrom(text.apply("phone")));
    }
}
