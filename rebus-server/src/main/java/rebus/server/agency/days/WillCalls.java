package rebus.server.agency.days;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import rebus.api.day.ClockTime;
import rebus.core.live.RefusedException;
import rebus.core.live.Trip;
import rebus.io.cells.Typed;
import rebus.io.json.DayWriter;
import rebus.server.agency.records.AgencySettings;
import rebus.server.days.Change;
import rebus.server.days.DayVersion;
import rebus.server.days.LoadedDay;
import rebus.server.storage.DaySourceStore;

/** A day's trips that have no time until their riders ring. They are kept beside the day, which gets each as an ordinary booking. */
public final class WillCalls {
    private final DaySourceStore sources;
    private final LoadedDay day;

    public WillCalls(DaySourceStore sources, LoadedDay day) {
        this.sources = sources;
        this.day = day;
    }

    /** Those that wait, by rider. One that was booked and then cancelled waits again. */
    public List<JsonNode> waiting() {
        DayContent content = content();
        return day.stored().live().isClosed()
                ? List.of()
                : content.trips()
                        .valueStream()
                        .filter(DayContent::isWillCall)
                        .filter(trip -> !content.dismissed().has(trip.get("id").asText()))
                        .filter(trip -> booked(trip.get("id").asText()).isEmpty())
                        .sorted(Comparator.comparing(trip -> Typed.words(Pieces.name("", trip))))
                        .toList();
    }

    /** Books one for a rider who is ready at a time. If it is booked already, nothing changes. */
    public Change book(String id, ClockTime ready, AgencySettings settings, DayCommands commands) {
        ObjectNode trip = find(content(), id);
        if (booked(id).isPresent()) {
            DayVersion version = day.now();
            return new Change(version.revision(), false, version.live(), version.live());
        }
        trip.set("pickup", DayWriter.window(settings.pickupFrom(ready)));
        // Her call shows that the stay is over, whatever has been reported of the way out.
        return commands.book(trip.without("follows"));
    }

    /** Takes one off the list, as its rider gets home some other way. */
    public void dismiss(String id) {
        while (true) {
            Optional<DaySourceStore.Stored> stored = sources.of(day.name());
            DayContent content = content(stored);
            find(content, id);
            if (booked(id).isPresent()) {
                throw DayCommands.refusal("this will-call has been booked; cancel the trip instead");
            }
            content.dismissed().put(id, true);
            if (sources.replace(stored.orElseThrow(), stored.get().source().version(), content.text())) {
                return;
            }
        }
    }

    private Optional<Trip> booked(String id) {
        return DayCommands.trip(day.stored().live(), id).filter(trip -> trip.status() != Trip.Status.CANCELLED);
    }

    private DayContent content() {
        return content(sources.of(day.name()));
    }

    private static DayContent content(Optional<DaySourceStore.Stored> stored) {
        return DayContent.read(stored.map(own -> own.source().document()).orElse("{}"));
    }

    private static ObjectNode find(DayContent content, String id) {
        if (!DayContent.isWillCall(content.trips().path(id))) {
            throw new RefusedException(
                    RefusedException.Kind.NOT_FOUND, "this day has no will-call " + Typed.quoted(id), List.of());
        }
        return content.trips().get(id).deepCopy();
    }
}
