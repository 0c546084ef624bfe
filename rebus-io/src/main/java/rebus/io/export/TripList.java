package rebus.io.export;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import rebus.api.day.Request;
import rebus.api.day.StopKind;
import rebus.api.plan.Reason;
import rebus.api.plan.Unserved;
import rebus.io.schedule.DayClock;
import rebus.io.schedule.Duty;
import rebus.io.schedule.Schedule;
import rebus.io.schedule.Visit;
import rebus.io.schedule.Words;

/** A row for each request, in the order of the day: what to tell a rider who phones. */
final class TripList {
    private static final List<String> HEADINGS = List.of(
            "Trip",
            "Rider",
            "Phone",
            "Status",
            "Vehicle",
            "Pickup",
            "Drop-off",
            "Ride minutes",
            "From",
            "To",
            "Pickup window",
            "Drop-off window",
            "Space",
            "Notes",
            "Reason");

    private static final List<String> ONCE_BEGUN = List.of("Progress", "Pickup time is", "Drop-off time is");

    private static final List<String> IF_LINKED = List.of("Follows", "Stay minutes");

    private final Map<String, Duty> duties = new HashMap<>();
    private final Map<String, Visit> pickups = new HashMap<>();
    private final Map<String, Visit> dropoffs = new HashMap<>();
    private final Map<String, Unserved> unserved = new HashMap<>();
    private final Set<String> continued = new HashSet<>();
    private final DayClock wall;

    private TripList(Schedule schedule) {
        wall = schedule.wall();
        for (Duty duty : schedule.duties()) {
            for (Visit visit : duty.visits()) {
                if (visit.request().isPresent()) {
                    duties.put(visit.job(), duty);
                    (visit.kind() == StopKind.PICKUP ? pickups : dropoffs).put(visit.job(), visit);
                }
            }
        }
        schedule.day().requests().forEach(request -> request.continues().ifPresent(continued::add));
        schedule.plan().unserved().forEach(request -> unserved.put(request.job(), request));
    }

    static Table table(Schedule schedule) {
        TripList list = new TripList(schedule);
        List<Request> requests = schedule.day().requests();
        Table table = new Table(HEADINGS, requests.stream().map(list::cells).toList());
        if (schedule.hasBegun()) {
            table = table.withColumns(
                    ONCE_BEGUN, requests.stream().map(list::certainties).toList());
        }
        return requests.stream().anyMatch(request -> request.follows().isPresent())
                ? table.withColumns(
                        IF_LINKED, requests.stream().map(TripList::link).toList())
                : table;
    }

    private static List<Object> link(Request request) {
        return request.follows()
                .map(link -> List.<Object>of(
                        link.request(), link.stay().plusMillis(59_999).toMinutes()))
                .orElse(List.of("", ""));
    }

    private List<Object> certainties(Request request) {
        Function<Map<String, Visit>, String> word = visits -> Optional.ofNullable(visits.get(request.id()))
                .map(visit -> visit.certainty().word())
                .orElse("");
        return List.of(progress(request.id()), word.apply(pickups), word.apply(dropoffs));
    }

    private String progress(String id) {
        Visit pickup = pickups.get(id);
        Visit dropoff = dropoffs.get(id);
        if (pickup == null || dropoff == null) {
            return Optional.ofNullable(unserved.get(id)).map(Words::status).orElse("unserved");
        }
        return continued.contains(id)
                ? "continued"
                : dropoff.isDone() ? "completed" : pickup.isDone() ? "aboard" : "planned";
    }

    private List<Object> cells(Request request) {
        Optional<Duty> duty = Optional.ofNullable(duties.get(request.id()));
        Optional<Visit> pickup = Optional.ofNullable(pickups.get(request.id()));
        Optional<Visit> dropoff = Optional.ofNullable(dropoffs.get(request.id()));
        Optional<Unserved> leftOut = Optional.ofNullable(unserved.get(request.id()));
        return List.of(
                request.id(),
                Words.attribute(request.attributes(), "name"),
                Words.attribute(request.attributes(), "phone"),
                duty.filter(Duty::isHire).isPresent() ? "taxi" : progress(request.id()),
                duty.map(Duty::vehicle).orElse(""),
                pickup.<Object>map(visit -> wall.cell(visit.begin())).orElse(""),
                dropoff.<Object>map(visit -> wall.cell(visit.begin())).orElse(""),
                pickup.flatMap(first -> dropoff.<Object>map(last -> rideMinutes(first, last)))
                        .orElse(""),
                Words.place(request.from()),
                Words.place(request.to()),
                wall.window(Visit.pickupWindow(request)),
                wall.window(request.dropoff()),
                request.needs().toString(),
                Words.attribute(request.attributes(), "notes"),
                leftOut.flatMap(own -> own.reasons().stream().findFirst())
                        .map(Reason::message)
                        .orElse(""));
    }

    private static long rideMinutes(Visit pickup, Visit dropoff) {
        return Math.round((dropoff.begin().millis() - pickup.depart().millis()) / 60_000.0);
    }
}
