package rebus.server.agency.records;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import rebus.io.json.Json;

/**
 * How a vehicle or trip differs from date to date. Three kinds of patch lie over its own fields, each over the one before:
 * {@code earlier} for the dates {@code until} one, {@code weekdays}, and {@code dates}. In a patch, null removes a field.
 */
public final class Variants {
    static final List<String> FIELDS = List.of("weekdays", "dates", "earlier");

    /** RFC 5545's names, from Monday. */
    static final List<String> WEEKDAYS = List.of("MO", "TU", "WE", "TH", "FR", "SA", "SU");

    /** The same on every date. */
    static final List<String> SHARED = List.of("id", "rider", "ends", "except", "also", "holds", "dates", "earlier");

    /** The same within a stretch of time. */
    static final List<String> OF_PERIOD = List.of("starts", "repeat", "onHolidays", "weekdays");

    private Variants() {}

    /** As rules and the field {@code weekdays} spell it. */
    public static String weekday(DayOfWeek day) {
        return WEEKDAYS.get(day.getValue() - 1);
    }

    /** The record as it is on a date, without any patches. It shares its values with the record. */
    static ObjectNode on(ObjectNode record, LocalDate date) {
        return patched(usualOn(record, date), record.path("dates").path(date.toString()));
    }

    private static ObjectNode usualOn(ObjectNode record, LocalDate date) {
        ObjectNode period = periodOf(record, date);
        JsonNode weekday = period.path("weekdays").path(weekday(date.getDayOfWeek()));
        return patched(period, weekday).without(FIELDS);
    }

    /** With the patch for that stretch of time, which is all that its calendar depends on. */
    static ObjectNode periodOf(ObjectNode record, LocalDate date) {
        for (JsonNode patch : record.path("earlier")) {
            if (!date.isAfter(until(patch))) {
                return patched(record, patch).without("until");
            }
        }
        return record;
    }

    /** The record in each stretch of time, the latest first. */
    static List<ObjectNode> periods(ObjectNode record) {
        List<ObjectNode> periods = new ArrayList<>(List.of(record));
        record.path("earlier")
                .forEach(patch -> periods.add(patched(record, patch).without("until")));
        return periods;
    }

    /** The record, changed so that it is as wanted on one date and as before on all others. */
    static ObjectNode changedOn(ObjectNode record, LocalDate date, ObjectNode wanted) {
        ObjectNode next = record.deepCopy();
        ObjectNode patch = difference(usualOn(record, date), wanted).without(OF_PERIOD);
        next.withObjectProperty("dates").set(date.toString(), patch);
        if (patch.isEmpty()) {
            next.withObjectProperty("dates").remove(date.toString());
        }
        return next.path("dates").isEmpty() ? next.without("dates") : next;
    }

    /** The record, changed so that it is as wanted from a date on and as before until then. */
    static ObjectNode changedFrom(ObjectNode record, LocalDate date, ObjectNode wanted) {
        ObjectNode next = wanted.deepCopy().without("earlier");
        SHARED.stream()
                .filter(name -> record.has(name) && !next.has(name) && !name.equals("earlier"))
                .forEach(name -> next.set(name, record.get(name)));
        if (!next.has("starts")) {
            OF_PERIOD.stream().filter(record::has).forEach(name -> next.putIfAbsent(name, record.get(name)));
        }
        LocalDate eve = date.minusDays(1);
        NavigableSet<LocalDate> ends = new TreeSet<>(List.of(eve));
        record.path("earlier").forEach(patch -> ends.add(until(patch)));
        ArrayNode earlier = next.arrayNode();
        for (LocalDate end : ends.headSet(eve, true)) {
            earlier.add(difference(next, periodOf(record, end)).put("until", end.toString()));
        }
        while (!earlier.isEmpty() && earlier.get(earlier.size() - 1).size() == 1) {
            earlier.remove(earlier.size() - 1);
        }
        return earlier.isEmpty() ? next : next.set("earlier", earlier);
    }

    private static LocalDate until(JsonNode patch) {
        return Dates.of(patch, "until").orElseThrow();
    }

    static ObjectNode patched(ObjectNode record, JsonNode patch) {
        ObjectNode result = Json.object().setAll(record);
        patch.forEachEntry(result::set);
        return result.removeNulls();
    }

    private static ObjectNode difference(ObjectNode from, ObjectNode to) {
        ObjectNode patch = Json.object();
        from.fieldNames().forEachRemaining(name -> patch.set(name, to.get(name)));
        patch.setAll(to);
        from.forEachEntry((name, value) -> {
            if (value.equals(to.get(name))) {
                patch.remove(name);
            }
        });
        return patch.without(SHARED);
    }
}
