package rebus.core.live.commands;

import java.time.Duration;
import java.util.List;
import rebus.api.BadInputException;
import rebus.core.live.routing.Estimates;
import rebus.core.live.routing.Turnaround;
import rebus.core.live.snapshot.Progress;
import rebus.core.live.snapshot.Refuse;
import rebus.core.live.snapshot.RunningDay;
import rebus.core.live.state.Delay;
import rebus.core.live.state.Itinerary;

/** Takes a dispatcher's word that a vehicle is running late. */
final class Delays {
    private static final Duration LONGEST = Duration.ofHours(24);

    private Delays() {}

    /** The vehicle is where it should have been that long ago. One that stands by for later work is just busy that much longer. */
    static RunningDay report(RunningDay live, String vehicle, Duration late) {
        if (late.isNegative() || late.compareTo(LONGEST) > 0) {
            throw new BadInputException("late", late.toMinutes() + " minutes is out of range; give 0 to 24 hours");
        }
        RunningDay next = live;
        for (Itinerary route : live.state.recordsOf(live.vehicleOrHire(vehicle))) {
            if (route.delay() != null && route.delay().millis() == late.toMillis()) {
                return live;
            }
            if (route.delay() != null) {
                next = next.with(
                        route.visits().isEmpty()
                                ? route.with(List.of(), null, route.estimate())
                                : Estimates.withFacts(next, route, route.reports(), null));
            }
        }
        return late.isZero() ? next : delayed(Turnaround.passedOn(live, next), vehicle, late.toMillis());
    }

    private static RunningDay delayed(RunningDay live, String vehicle, long millis) {
        long from = Math.max(0, live.now() - millis);
        Itinerary route = Progress.inOrder(live, vehicle).stream()
                .filter(own -> own.madeBy(from) < own.visits().size())
                .findFirst()
                .orElseThrow(() -> Refuse.notNow(vehicle + " has no stop left to be late for"));
        int made = route.madeBy(from);
        long setsOut = route.setsOut(made, 0);
        long until = (made > 0 && setsOut > live.frozenUntil() ? live.now() : setsOut) + millis;
        return live.with(Estimates.withFacts(live, route, route.reports(), new Delay(millis, from, until)));
    }
}
