package rebus.server.agency.days;

import static rebus.server.http.Operation.onDay;
import static rebus.server.storage.RecordKind.TRIPS;
import static rebus.server.storage.RecordKind.VEHICLES;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import rebus.api.BadInputException;
import rebus.api.PluginException;
import rebus.api.day.FleetVehicle;
import rebus.api.plan.Reason;
import rebus.core.live.LiveDay;
import rebus.core.live.RefusedException;
import rebus.core.live.Trip;
import rebus.io.json.DayWriter;
import rebus.io.schedule.DayClock;
import rebus.server.days.Change;
import rebus.server.record.StoredDay;
import rebus.server.storage.RecordKind;
import rebus.server.storage.RecordStore;

/**
 * Brings one day from what it has taken in of the records to what they now say. Only a vehicle or trip whose record has
 * changed gets a command, and giving it twice does no harm.
 */
final class DayUpdate {
    /** Each piece that the day has taken in here, by kind and id. A missing node is one that has gone. */
    final Map<RecordStore.Key, JsonNode> applied = new HashMap<>();

    private final DayContent taken;
    private final DayContent wanted;
    private final Supplier<DayCommands> commands;
    private final DayEffects effects;

    /** The first content is changed as the day takes things in. The day is loaded only if there is something to do. */
    DayUpdate(DayContent taken, DayContent wanted, Supplier<DayCommands> commands, DayEffects effects) {
        this.taken = taken;
        this.wanted = wanted;
        this.commands = commands;
        this.effects = effects;
    }

    /** First what makes room, and then what needs it. */
    void run() {
        List<RecordStore.Key> due = Stream.concat(due(VEHICLES), due(TRIPS))
                .sorted(Comparator.comparingInt(this::turn))
                .toList();
        if (due.isEmpty()) {
            return;
        }
        Set<String> served = served();
        List<RecordStore.Key> refusedBefore = Stream.of(VEHICLES, TRIPS)
                .flatMap(kind -> taken.refused(kind)
                        .propertyStream()
                        .map(refusal -> new RecordStore.Key(kind, refusal.getKey())))
                .toList();
        // One leg of a round trip may be able to move only after the other has, in this change or a later one.
        List<RecordStore.Key> again =
                due.stream().filter(key -> !attempt(key, due.size() == 1)).toList();
        again.forEach(key -> attempt(key, true));
        for (RecordStore.Key key : refusedBefore) {
            if (!applied.isEmpty() && !isPast(key) && attempt(key, false)) {
                taken.refused(key.kind()).remove(key.id());
            }
        }
        tellOfUnserved(served, due);
    }

    private Stream<RecordStore.Key> due(RecordKind kind) {
        ObjectNode refused = taken.refused(kind);
        Set<String> ids = new TreeSet<>();
        Stream.of(taken.of(kind), wanted.of(kind), refused)
                .forEach(pieces -> pieces.fieldNames().forEachRemaining(ids::add));
        ids.removeIf(id -> refused.has(id)
                && refused.get(id).path("wanted").equals(wanted.of(kind).path(id)));
        refused.remove(ids);
        ids.removeIf(id -> taken.of(kind).path(id).equals(wanted.of(kind).path(id)));
        return ids.stream().map(id -> new RecordStore.Key(kind, id));
    }

    private int turn(RecordStore.Key key) {
        JsonNode after = after(key);
        if (!after.isObject()) {
            return key.kind() == TRIPS ? 1 : 2;
        }
        int turn = key.kind() == VEHICLES ? 0 : 3;
        for (JsonNode leg = after; leg.has("follows"); turn++) {
            leg = wanted.trips().path(leg.at("/follows/request").asText());
        }
        return turn;
    }

    private JsonNode before(RecordStore.Key key) {
        return taken.of(key.kind()).path(key.id());
    }

    private JsonNode after(RecordStore.Key key) {
        return wanted.of(key.kind()).path(key.id());
    }

    /** False if it is to be tried again. */
    private boolean attempt(RecordStore.Key key, boolean isLast) {
        JsonNode after = after(key);
        try {
            if (isPast(key)) {
                if (!Pieces.differOnlyInWords(before(key), after)) {
                    notDone(key, live().isClosed() ? "the day is closed" : "the trip is under way or over");
                }
            } else if (key.kind() == VEHICLES) {
                vehicle(key);
            } else {
                trip(key);
            }
        } catch (RefusedException | BadInputException | PluginException refusal) {
            if (isLast) {
                ObjectNode kept = taken.refused(key.kind()).putObject(key.id());
                kept.set("said", notDone(key, why(refusal)));
                if (after.isObject()) {
                    kept.set("wanted", after);
                }
            }
            return isLast;
        }
        applied.put(key, after);
        take(taken, key, after);
        return true;
    }

    static void take(DayContent content, RecordStore.Key key, JsonNode piece) {
        if (piece.isObject()) {
            content.of(key.kind()).set(key.id(), piece);
        } else {
            content.of(key.kind()).remove(key.id());
        }
    }

    /** What has happened is never rewritten, also where nobody has reported it yet. */
    private boolean isPast(RecordStore.Key key) {
        LiveDay live = live();
        return live.isClosed()
                || (key.kind() == TRIPS
                        && DayCommands.trip(live, key.id())
                                .filter(trip -> switch (trip.status()) {
                                    case CANCELLED -> false;
                                    case PLANNED, UNSERVED -> hasPassed(DayWriter.request(trip.request()));
                                    default -> true;
                                })
                                .isPresent());
    }

    private boolean hasPassed(JsonNode trip) {
        return Pieces.latest(trip).compareTo(live().now()) < 0;
    }

    private void vehicle(RecordStore.Key key) {
        LiveDay live = live();
        boolean isWithdrawn = StoredDay.of(live).isWithdrawn(key.id());
        Optional<FleetVehicle> onDay = live.day().vehicles().stream()
                .filter(vehicle -> vehicle.id().equals(key.id()) && !isWithdrawn)
                .findFirst();
        if (!(after(key) instanceof ObjectNode after)) {
            onDay.ifPresent(vehicle -> done(key, commands.get().withdraw(key.id()), "taken out of service"));
        } else if (onDay.isPresent()) {
            ObjectNode merged = Pieces.merged(Pieces.of(onDay.get(), live.day()), before(key), after);
            done(key, commands.get().changeVehicle(merged), "changed");
        } else if (isWithdrawn && before(key).isObject()) {
            throw DayCommands.refusal("a dispatcher has withdrawn it on that day; bring it back there first");
        } else {
            done(key, commands.get().addVehicle(after), "put into service");
        }
    }

    private void trip(RecordStore.Key key) {
        JsonNode before = before(key);
        Optional<Trip> known = DayCommands.trip(live(), key.id());
        Optional<Trip> onDay = known.filter(trip -> trip.status() != Trip.Status.CANCELLED);
        boolean wasTimed = before.isObject() && !DayContent.isWillCall(before);
        if (!(after(key) instanceof ObjectNode after)) {
            if (onDay.isPresent()) {
                done(key, commands.get().cancel(key.id()), "cancelled");
            } else if (DayContent.isWillCall(before)) {
                effects.done("cancelled", key.id(), name(key), "taken off the will-call list");
            }
            return;
        }
        if (!before.isObject() && known.filter(trip -> isAnothers(trip, after)).isPresent()) {
            throw DayCommands.refusal("the day has another trip with this id; give this one another");
        }
        if (DayContent.isWillCall(after) && (onDay.isEmpty() || !DayContent.isWillCall(before))) {
            onDay.ifPresent(trip -> commands.get().cancel(key.id()));
            effects.done("will-call", key.id(), name(key), "on the will-call list");
        } else if (onDay.isPresent()) {
            ObjectNode merged = Pieces.merged(Pieces.of(onDay.get().request()), before, after);
            done(key, commands.get().change(merged), "changed");
        } else if (known.isPresent() && wasTimed) {
            if (!Pieces.differOnlyInWords(before, after)) {
                throw DayCommands.refusal("a dispatcher has cancelled it on that day; take that back there first");
            }
        } else if (hasPassed(after)) {
            notDone(key, "its time has passed");
        } else {
            done(key, commands.get().book(after), "booked");
        }
    }

    private static boolean isAnothers(Trip trip, JsonNode piece) {
        Object rider = trip.request().attributes().asMap().get("rider");
        return !piece.at("/attributes/rider").asText().equals(rider);
    }

    private void done(RecordStore.Key key, Change change, String what) {
        Optional<Trip> trip = key.kind() == TRIPS ? DayCommands.trip(change.after(), key.id()) : Optional.empty();
        if (trip.filter(own -> own.status() == Trip.Status.UNSERVED).isPresent()) {
            return;
        }
        if (change.isNew() || !before(key).isObject()) {
            String promise = trip.filter(own -> own.status() == Trip.Status.PLANNED)
                    .flatMap(own -> own.request().promise())
                    .map(own ->
                            ", with pickup " + DayClock.of(change.after().day()).window(Optional.of(own.window())))
                    .orElse("");
            effects.done(kind(key), key.id(), name(key), what + promise);
        }
    }

    private ObjectNode notDone(RecordStore.Key key, String why) {
        return effects.notDone(kind(key), key.id(), name(key), why);
    }

    private String kind(RecordStore.Key key) {
        boolean isTrip = key.kind() == TRIPS;
        if (!after(key).isObject()) {
            return isTrip ? "cancelled" : "vehicle-withdrawn";
        }
        if (!before(key).isObject()) {
            return isTrip ? "booked" : "vehicle-added";
        }
        return isTrip ? "changed" : "vehicle-changed";
    }

    private String name(RecordStore.Key key) {
        return Pieces.name(key.id(), after(key).isObject() ? after(key) : before(key));
    }

    private static String why(RuntimeException refusal) {
        String message = String.valueOf(refusal.getMessage());
        String miss = refusal instanceof RefusedException refused ? nearestMiss(refused.reasons()) : "";
        return message.contains(miss) ? message : message + miss;
    }

    private static String nearestMiss(List<Reason> reasons) {
        return reasons.isEmpty() ? "" : ": " + reasons.get(0).message();
    }

    private Set<String> served() {
        return live().trips().stream()
                .filter(trip -> trip.status() != Trip.Status.UNSERVED)
                .map(trip -> trip.request().id())
                .collect(Collectors.toSet());
    }

    /** The day keeps trying these by itself, and has an alert for each. */
    private void tellOfUnserved(Set<String> wereServed, List<RecordStore.Key> due) {
        for (Trip trip : live().isClosed() ? List.<Trip>of() : live().trips()) {
            String id = trip.request().id();
            RecordStore.Key key = new RecordStore.Key(TRIPS, id);
            boolean isOfThisChange = wereServed.contains(id) || (due.contains(key) && applied.containsKey(key));
            if (trip.status() == Trip.Status.UNSERVED && isOfThisChange) {
                effects.notDone(
                        "unserved",
                        id,
                        Pieces.name(id, DayWriter.request(trip.request())),
                        "no vehicle can take this trip" + nearestMiss(trip.reasons()));
            }
        }
    }

    private LiveDay live() {
        return commands.get().live();
    }
}
