package rebus.server.views;

import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.common.collect.EnumMultiset;
import com.google.common.collect.Multiset;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import rebus.core.live.LiveDay;
import rebus.core.live.Notice;
import rebus.core.live.TripOutcome;
import rebus.io.json.Json;
import rebus.io.json.PlanWriter;
import rebus.server.days.DayNotes;

/** How far a day has been given out and ended, and who must be told of what. */
public final class HandoutView {
    private HandoutView() {}

    /** The stage of the day, its notices and its sheets. */
    public static ObjectNode of(LiveDay live, DayNotes notes) {
        ObjectNode node = Json.object().put("published", live.isPublished()).put("closed", live.isClosed());
        node.set("notices", Json.array(live.notices(), HandoutView::notice));
        Set<String> stale = staleSheets(live);
        Set<String> vehicles = new TreeSet<>(stale);
        vehicles.addAll(live.isPublished() ? notes.sheets().keySet() : Set.of());
        return node.set(
                "sheets",
                Json.array(
                        vehicles,
                        vehicle -> Json.object()
                                .put("vehicle", vehicle)
                                .put("revision", notes.sheets().get(vehicle))
                                .put("stale", stale.contains(vehicle))
                                .removeNulls()));
    }

    /** The vehicles and hires whose drivers must be told something. */
    public static Set<String> staleSheets(LiveDay live) {
        return live.notices().stream()
                .flatMap(notice -> notice.vehicle().stream())
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }

    /** How many trips have each outcome. */
    public static ObjectNode outcomes(LiveDay live) {
        Multiset<TripOutcome> counts = EnumMultiset.create(TripOutcome.class);
        live.day().requests().forEach(request -> live.outcome(request.id()).ifPresent(counts::add));
        ObjectNode node = Json.object();
        Stream.of(TripOutcome.values()).forEach(outcome -> node.put(PlanWriter.word(outcome), counts.count(outcome)));
        return node;
    }

    private static ObjectNode notice(Notice notice) {
        String kind = PlanWriter.word(notice.kind());
        return Json.object()
                .put(
                        "id",
                        kind + "/" + notice.vehicle().orElse("") + "/"
                                + notice.job().orElse(""))
                .put("kind", kind)
                .put("vehicle", notice.vehicle().orElse(null))
                .put("job", notice.job().orElse(null))
                .put("time", notice.time().toString())
                .put("message", notice.message())
                .removeNulls();
    }
}
