package rebus.server.agency.records;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.common.collect.Range;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import rebus.io.json.Field;

/** The calendar of a vehicle, trip or holiday: on which dates it applies. {@link Variants} says how. */
final class Calendars {
    static final List<String> FIELDS = List.of("starts", "repeat", "ends", "except", "also", "holds", "onHolidays");

    /** How tables spell "no end". */
    private static final String OPEN = "9999-12-31";

    private Calendars() {}

    /** Checks the fields that can differ from one stretch of time to another. */
    static void checkRule(Field record, boolean needsStart) {
        Field repeat = record.get("repeat");
        Optional<LocalDate> starts =
                Dates.read(needsStart || repeat.isPresent() ? record.need("starts") : record.get("starts"));
        repeat.text().ifPresent(rule -> starts.ifPresent(first -> repeat.attempt(() -> Recurrence.of(rule, first))));
        record.get("onHolidays").flag();
    }

    /** Checks those that hold throughout. */
    static void checkExceptions(Field record) {
        Dates.read(record.get("ends"));
        record.get("except").items().forEach(Dates::read);
        record.get("also").items().forEach(Dates::read);
        checkHolds(record);
    }

    static void checkHolds(Field record) {
        for (Field hold : record.get("holds").items()) {
            Optional<LocalDate> from =
                    Dates.read(hold.object("from", "to", "note").need("from"));
            hold.get("note").text();
            Dates.read(hold.get("to"))
                    .filter(to -> from.isPresent() && to.isBefore(from.get()))
                    .ifPresent(to -> hold.get("to").fault(to + " is before the hold begins; give its last date"));
        }
    }

    /** Whether the rule gives the date. */
    static boolean matches(JsonNode flat, LocalDate date) {
        return Dates.of(flat, "starts")
                .map(starts -> flat.hasNonNull("repeat")
                        ? Recurrence.of(flat.get("repeat").asText(), starts).includes(date)
                        : starts.equals(date))
                .orElse(false);
    }

    static boolean hasEnded(JsonNode record, LocalDate date) {
        return Dates.of(record, "ends").filter(date::isAfter).isPresent();
    }

    static boolean isHeld(JsonNode record, LocalDate date) {
        return record.path("holds")
                .valueStream()
                .anyMatch(hold -> !date.isBefore(Dates.of(hold, "from").orElseThrow())
                        && Dates.of(hold, "to").filter(date::isAfter).isEmpty());
    }

    /** Between which dates all its own lie. Without a calendar it has none. */
    static Optional<Range<LocalDate>> span(ObjectNode record, boolean lastsUntilItEnds) {
        NavigableSet<LocalDate> bounds = new TreeSet<>();
        Optional<LocalDate> ends = Dates.of(record, "ends");
        for (ObjectNode period : Variants.periods(record)) {
            Dates.of(period, "starts").ifPresent(starts -> {
                LocalDate last = period.hasNonNull("repeat")
                        ? Recurrence.of(period.get("repeat").asText(), starts).last()
                        : ends.filter(end -> lastsUntilItEnds).orElse(starts);
                bounds.add(starts);
                bounds.add(ends.filter(last::isAfter).orElse(last));
            });
        }
        record.path("also")
                .forEach(date -> bounds.add(LocalDate.parse(date.asText().strip())));
        return bounds.isEmpty() ? Optional.empty() : Optional.of(Range.encloseAll(bounds));
    }

    static void putColumns(ObjectNode record, boolean lastsUntilItEnds, Map<String, @Nullable Object> columns) {
        Optional<Range<LocalDate>> span = span(record, lastsUntilItEnds);
        columns.put(
                "first_date",
                span.map(dates -> dates.lowerEndpoint().toString()).orElse(null));
        columns.put(
                "last_date",
                span.map(dates -> dates.contains(Dates.LAST)
                                ? OPEN
                                : dates.upperEndpoint().toString())
                        .orElse(null));
        columns.put("repeat_rule", record.path("repeat").textValue());
    }
}
