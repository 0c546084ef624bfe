package rebus.studies.simulation;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import rebus.api.day.ClockTime;
import rebus.api.day.Place;
import rebus.api.plan.Route;
import rebus.api.plan.Stop;
import rebus.core.live.LiveDay;
import rebus.core.live.RefusedException;

/** Gives a live day the script's calls and the drivers' messages, in order of time. For one thread. */
final class Playback {
    private final Script script;
    private final Drivers drivers;
    private final List<Long> bookingNanos = new ArrayList<>();

    /** A route that a command has left alone is the same object, and its driver has the same to say. */
    private IdentityHashMap<Route, Optional<Drivers.Message>> messages = new IdentityHashMap<>();

    private boolean news;

    /** @param addedSetup what plugins add to the setup of a place */
    Playback(Script script, Function<Place, Duration> addedSetup) {
        drivers = new Drivers(script, addedSetup);
        this.script = script;
    }

    LiveDay advance(LiveDay start, ClockTime to) {
        Deque<Script.Call> calls = script.calls().stream()
                .filter(call -> call.time() > start.now().millis() && call.time() <= to.millis())
                .collect(Collectors.toCollection(ArrayDeque::new));
        LiveDay live = start;
        while (true) {
            long nextCall = calls.isEmpty() ? to.millis() : calls.getFirst().time();
            Optional<Drivers.Message> message = firstMessage(live).filter(first -> first.time() <= nextCall);
            if (message.isPresent()) {
                news |= message.get().isNews();
                live = message.get()
                        .command()
                        .apply(noEarlierThan(live, message.get().time()));
            } else if (!calls.isEmpty()) {
                live = take(noEarlierThan(live, nextCall), calls.removeFirst());
            } else {
                return live.at(to);
            }
        }
    }

    private static LiveDay noEarlierThan(LiveDay live, long time) {
        return time > live.now().millis() ? live.at(new ClockTime(time)) : live;
    }

    private Optional<Drivers.Message> firstMessage(LiveDay live) {
        IdentityHashMap<Route, Optional<Drivers.Message>> known = messages;
        messages = new IdentityHashMap<>(known.size());
        Optional<Drivers.Message> first = Optional.empty();
        List<Route> routes = live.routes();
        for (Route route : routes) {
            Optional<Drivers.Message> message =
                    Objects.requireNonNullElseGet(known.get(route), () -> drivers.next(live, route));
            messages.put(route, message);
            if (message.isPresent()
                    && (first.isEmpty() || message.get().time() < first.get().time())
                    && !waitsForEarlierShift(routes, route)) {
                first = message;
            }
        }
        return first;
    }

    /** A driver who is not back from one shift does not report the start of the next. */
    private static boolean waitsForEarlierShift(List<Route> routes, Route route) {
        Stop start = route.stops().get(0);
        return !start.done()
                && routes.stream()
                        .filter(other -> other.vehicle().equals(route.vehicle()) && other.shift() != route.shift())
                        .anyMatch(other -> other.stops().get(0).done()
                                && !other.stops().get(other.stops().size() - 1).done());
    }

    private LiveDay take(LiveDay live, Script.Call call) {
        long began = System.nanoTime();
        try {
            LiveDay next = call.command().apply(live);
            if (call.isBooking()) {
                bookingNanos.add(System.nanoTime() - began);
            }
            news = true;
            return next;
        } catch (RefusedException overtaken) {
            // The rider who would have cancelled is aboard, say, or the vehicle that would have broken down is
            // withdrawn.
            return live;
        }
    }

    /** Whether nobody will call or report any more. */
    boolean isOver(LiveDay live) {
        List<Script.Call> calls = script.calls();
        return (calls.isEmpty()
                        || calls.get(calls.size() - 1).time() <= live.now().millis())
                && firstMessage(live).isEmpty();
    }

    /** Whether anything has gone against the plan since this was last asked. */
    boolean takeNews() {
        boolean any = news;
        news = false;
        return any;
    }

    /** How long each booking took. */
    List<Long> bookingNanos() {
        return bookingNanos;
    }
}
