package rebus.io.sheets;

import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import rebus.api.day.Follows;
import rebus.api.day.Request;

/** Makes each later leg of a rider follow the one before it, as a column says or as their places show. */
final class Links {
    /** As many as a day allows. */
    private static final int MOST_LEGS = 100;

    private final Map<Leg, Request> requests;
    private final Map<String, Leg> byId = new HashMap<>();
    private final Map<Leg, Leg> before = new HashMap<>();

    /**
     * @param ids of all legs, also those that are left out
     * @param requests of the legs that are to be planned
     */
    Links(Map<Leg, String> ids, Map<Leg, Request> requests) {
        this.requests = requests;
        ids.forEach((leg, id) -> byId.merge(id, leg, (one, other) -> requests.containsKey(one) ? one : other));
        requests.keySet().forEach(leg -> earlier(leg).ifPresent(earlier -> before.put(leg, earlier)));
        for (Leg leg : requests.keySet()) {
            if (isOnALoopOrTooFarOn(leg)) {
                before.remove(leg);
                leg.row().warn("the trip follows itself, or " + MOST_LEGS + " others, so it is planned on its own");
            }
        }
    }

    /** The stay that a row states is the one before its trip if that has a leg before it, and else the one after. */
    Request linked(Leg leg, Map<Leg, Duration> stays) {
        Request request = Objects.requireNonNull(requests.get(leg));
        Leg earlier = before.get(leg);
        if (earlier == null) {
            return request;
        }
        Duration stay = stays.getOrDefault(
                leg, before.containsKey(earlier) ? Duration.ZERO : stays.getOrDefault(earlier, Duration.ZERO));
        return request.toBuilder()
                .follows(
                        Follows.of(Objects.requireNonNull(requests.get(earlier)).id(), stay))
                .build();
    }

    /** A leg between that is left out, as for want of a time, does not part the others. */
    private Optional<Leg> earlier(Leg leg) {
        Optional<String> named = leg.isMade() ? Optional.empty() : leg.row().text(BookingColumns.FOLLOWS);
        if (named.isPresent() && !byId.containsKey(named.get())) {
            leg.row().warn("the trip follows one that is not among this day's, so it is planned on its own");
        }
        Optional<Leg> earlier = named.isPresent() ? named.map(byId::get) : leg.previous();
        while (earlier.isPresent() && !requests.containsKey(earlier.get())) {
            earlier = earlier.get().previous();
        }
        return earlier;
    }

    private boolean isOnALoopOrTooFarOn(Leg last) {
        Leg leg = before.get(last);
        for (int legs = 2; leg != null; legs++, leg = before.get(leg)) {
            if (leg.equals(last) || legs > MOST_LEGS) {
                return true;
            }
        }
        return false;
    }
}
