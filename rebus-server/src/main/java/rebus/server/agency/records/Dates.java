package rebus.server.agency.records;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Optional;
import rebus.api.BadInputException;
import rebus.io.cells.Typed;
import rebus.io.json.Field;

/** Reads the dates of calendars and calls. */
public final class Dates {
    /** The first that a calendar can have. An earlier one is a slip of the finger. */
    public static final LocalDate FIRST = LocalDate.of(1970, 1, 1);

    /** The last, at which a rule without an end stops. */
    public static final LocalDate LAST = LocalDate.of(2199, 12, 31);

    private Dates() {}

    /** Throws {@link BadInputException} with this place, unless it is a date within the limits. */
    public static LocalDate parse(String place, String text) {
        LocalDate date;
        try {
            date = LocalDate.parse(text.strip());
        } catch (DateTimeException unreadable) {
            throw new BadInputException(place, Typed.quoted(text) + " is not a date; write it like 2027-03-01");
        }
        if (date.isBefore(FIRST) || date.isAfter(LAST)) {
            throw new BadInputException(place, date + " is out of range; give one from " + FIRST + " to " + LAST);
        }
        return date;
    }

    /** Empty if it is absent or faulty. */
    public static Optional<LocalDate> read(Field field) {
        return field.text().flatMap(text -> field.attempt(() -> parse("", text)));
    }

    /** Likewise, for a time zone. */
    public static Optional<ZoneId> zone(Field field) {
        try {
            return field.text().map(ZoneId::of);
        } catch (DateTimeException unknown) {
            field.fault(Typed.quoted(field.node().asText()) + " is not a time zone; write it like Europe/Copenhagen");
            return Optional.empty();
        }
    }

    /** A date of a record that has been checked. */
    static Optional<LocalDate> of(JsonNode owner, String name) {
        return owner.hasNonNull(name)
                ? Optional.of(LocalDate.parse(owner.get(name).asText().strip()))
                : Optional.empty();
    }

    static boolean isAmong(JsonNode list, LocalDate date) {
        return list.valueStream().anyMatch(item -> item.asText().strip().equals(date.toString()));
    }
}
