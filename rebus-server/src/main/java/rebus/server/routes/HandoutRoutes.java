package rebus.server.routes;

import static rebus.server.access.Audience.DISPATCHERS;
import static rebus.server.access.Audience.OFFICE;
import static rebus.server.http.Operation.onDay;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import rebus.api.day.ClockTime;
import rebus.api.day.Promise;
import rebus.api.day.Request;
import rebus.api.day.Window;
import rebus.core.live.LiveDay;
import rebus.core.live.Trip;
import rebus.core.live.TripOutcome;
import rebus.io.json.Field;
import rebus.io.json.Json;
import rebus.io.json.PlanReader;
import rebus.server.agency.report.PeriodReport;
import rebus.server.days.Change;
import rebus.server.days.Command;
import rebus.server.days.LoadedDay;
import rebus.server.http.Call;
import rebus.server.http.HttpProblem;
import rebus.server.http.Operation;
import rebus.server.http.ProblemType;
import rebus.server.http.Reply;
import rebus.server.record.StoredDay;
import rebus.server.storage.Database;
import rebus.server.storage.StorageException;
import rebus.server.views.HandoutView;
import rebus.server.views.TripView;

/** Giving a day's plan out, and ending the day. */
final class HandoutRoutes {
    private static final Map<String, TripOutcome> OUTCOMES = PlanReader.words(TripOutcome.values());

    private final DayCalls calls;
    private final Database database;

    /** @param others for each unsettled trip that is not named */
    private record Settlement(Map<String, TripOutcome> named, Optional<TripOutcome> others) {
        static Settlement read(Field body) {
            Map<String, TripOutcome> named = new LinkedHashMap<>();
            body.object("outcomes", "others")
                    .get("outcomes")
                    .entries()
                    .forEach((id, word) -> word.choice(OUTCOMES).ifPresent(outcome -> named.put(id, outcome)));
            return new Settlement(named, body.get("others").choice(OUTCOMES));
        }

        Map<String, TripOutcome> on(LiveDay live) {
            Map<String, TripOutcome> all = new LinkedHashMap<>(named);
            others.ifPresent(outcome -> live.unsettled().forEach(id -> all.putIfAbsent(id, outcome)));
            return all;
        }
    }

    HandoutRoutes(DayCalls calls, Database database) {
        this.database = database;
        this.calls = calls;
    }

    List<Operation> operations() {
        return List.of(
                onDay("POST /publish", DISPATCHERS, this::publish),
                onDay("GET /handout", OFFICE, this::handout),
                onDay("POST /requests/{job}/told", DISPATCHERS, calls.onJob("told", LiveDay::markTold)),
                onDay("POST /close", DISPATCHERS, this::close));
    }

    private Reply handout(Call call) {
        return calls.day(call)
                .read(version -> Reply.json(HandoutView.of(version.live(), version.notes()))
                        .revision(version.revision()));
    }

    /** The first time it gives the whole plan out, and later the sheets that are stale. */
    private Reply publish(Call call) {
        Optional<List<String>> named = call.json(body -> {
            Field vehicles = body.object("vehicles").get("vehicles");
            return Optional.of(vehicles.list(vehicle -> vehicle.id().orElse("")))
                    .filter(ids -> vehicles.isPresent());
        });
        LoadedDay day = calls.day(call);
        Command command = day.stored().live().isPublished()
                ? DayCalls.command(call, "sheets-given")
                        .forVehicle(named.filter(ids -> ids.size() == 1)
                                .map(ids -> ids.get(0))
                                .orElse(null))
                : DayCalls.command(call, "published");
        return DayCalls.outcome(day.apply(command, live -> published(live, named)), null);
    }

    private static LiveDay published(LiveDay before, Optional<List<String>> named) {
        LiveDay live = before.publish();
        Set<String> stale = HandoutView.staleSheets(live);
        for (String vehicle : named.orElse(List.copyOf(stale))) {
            // A sheet that is still good keeps its revision, but an unknown name is refused.
            LiveDay given = live.markSheetGiven(vehicle);
            live = stale.contains(vehicle) ? given : live;
        }
        return live;
    }

    private Reply close(Call call) {
        Settlement settlement = call.json(Settlement::read);
        LoadedDay day = calls.day(call);
        Change change = day.apply(DayCalls.command(call, "closed"), live -> {
            Map<String, TripOutcome> outcomes = settlement.on(live);
            requireSettled(live, outcomes);
            if (day.clock().isPresent() && !live.isClosed()) {
                outcomes.forEach((id, outcome) -> requireDue(day, live.trip(id), outcome, live.now()));
            }
            return live.close(outcomes);
        });
        try {
            PeriodReport.keep(database, day.name(), StoredDay.of(change.after()));
        } catch (StorageException later) {
            // The day is closed all the same, and the first report that needs its figures counts them.
        }
        return DayCalls.answer(change, Json.object().set("outcomes", HandoutView.outcomes(change.after())));
    }

    private static void requireSettled(LiveDay live, Map<String, TripOutcome> outcomes) {
        List<String> open = live.unsettled().stream()
                .filter(id -> !outcomes.containsKey(id))
                .toList();
        if (!open.isEmpty()) {
            throw new HttpProblem(
                            ProblemType.CONFLICT,
                            (open.size() == 1 ? "1 trip has" : open.size() + " trips have")
                                    + " no outcome; report what happened, or send it like {\"outcomes\": {\""
                                    + open.get(0) + "\": \"completed\"}}")
                    .with("open", Json.array(open, id -> TripView.trip(live.trip(id))));
        }
    }

    /** By the wall clock, a trip that is still to come can only have been cancelled. */
    private static void requireDue(LoadedDay day, Trip trip, TripOutcome outcome, ClockTime now) {
        Request request = trip.request();
        Optional<ClockTime> due = trip.pickup()
                .filter(stop -> !stop.done())
                .flatMap(stop -> request.promise()
                        .map(Promise::window)
                        .or(request::pickup)
                        .map(Window::opens)
                        .or(stop::begin));
        if (outcome != TripOutcome.CANCELLED
                && due.isPresent()
                && (!day.hasBegun() || due.get().compareTo(now) > 0)) {
            throw new HttpProblem(
                    ProblemType.CONFLICT,
                    "the pickup of " + request.id() + " is still to come; cancel the trip, or close the day later");
        }
    }
}
