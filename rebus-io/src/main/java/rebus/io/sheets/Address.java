package rebus.io.sheets;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import rebus.api.day.Coordinates;
import rebus.io.cells.Typed;

/** A place as a row describes it. Parts that it leaves out are empty. */
record Address(String name, String street, String unit, String city, String postcode, Optional<Coordinates> point) {
    private static final Pattern PAIR =
            Pattern.compile("\\(?(-?\\d{1,3}[.,]\\d{2,20})(?: ?[,;] ?| )(-?\\d{1,3}[.,]\\d{2,20})\\)?");
    private static final Pattern STATE = Pattern.compile(", ?[A-Za-z]{2},? (?=\\d{5})");
    private static final Map<String, String> SHORT_FORMS = Map.ofEntries(
            Map.entry("street", "st"),
            Map.entry("avenue", "ave"),
            Map.entry("av", "ave"),
            Map.entry("avda", "ave"),
            Map.entry("avenida", "ave"),
            Map.entry("avinguda", "ave"),
            Map.entry("bd", "blvd"),
            Map.entry("crescent", "cres"),
            Map.entry("road", "rd"),
            Map.entry("drive", "dr"),
            Map.entry("lane", "ln"),
            Map.entry("court", "ct"),
            Map.entry("boulevard", "blvd"),
            Map.entry("highway", "hwy"),
            Map.entry("parkway", "pkwy"),
            Map.entry("place", "pl"),
            Map.entry("circle", "cir"),
            Map.entry("terrace", "ter"),
            Map.entry("square", "sq"),
            Map.entry("north", "n"),
            Map.entry("south", "s"),
            Map.entry("east", "e"),
            Map.entry("west", "w"));

    /** A point of 0, 0 is what exports write for an address that they could not find, so with an address it means none. */
    static Address read(Row row, PlaceColumns columns) {
        String name = row.text(columns.name()).orElse("");
        String number = row.text(columns.number()).orElse("");
        String written = row.text(columns.address()).orElse("");
        String street = written.startsWith(number + " ") ? written : joined(" ", number, written);
        Optional<Coordinates> point = point(row, columns)
                .or(() -> row.text(columns.point())
                        .map(PAIR::matcher)
                        .filter(Matcher::matches)
                        .flatMap(own ->
                                checked(row, columns, Typed.degrees(own.group(1)), Typed.degrees(own.group(2)))));
        Matcher pair = PAIR.matcher(street.isEmpty() ? name : street);
        if (point.isEmpty() && pair.matches()) {
            point = checked(row, columns, Typed.degrees(pair.group(1)), Typed.degrees(pair.group(2)));
            name = street.isEmpty() ? "" : name;
            street = "";
        }
        if (point.filter(own -> own.lat() == 0 && own.lon() == 0).isPresent()) {
            point = Optional.empty();
            if (name.isEmpty() && street.isEmpty()) {
                row.fault(columns.locating(), "the coordinates are zero, which stands for unknown; give the real ones");
            }
        }
        return new Address(
                name,
                street,
                row.text(columns.unit()).orElse(""),
                row.text(columns.city()).orElse(""),
                row.text(columns.postcode()).orElse(""),
                point);
    }

    /** A latitude and a longitude in one text. */
    static Coordinates pair(String text) {
        Matcher pair = PAIR.matcher(text);
        if (!pair.matches()) {
            throw Typed.refusal(text, "is not a latitude and a longitude; write them like \"55.6701, 12.5012\"");
        }
        return new Coordinates(Typed.degrees(pair.group(1)), Typed.degrees(pair.group(2)));
    }

    private static Optional<Coordinates> point(Row row, PlaceColumns columns) {
        Optional<Double> lat = row.read(columns.lat(), Typed::degrees);
        Optional<Double> lon = row.read(columns.lon(), Typed::degrees);
        if (row.has(columns.lat()) != row.has(columns.lon())) {
            boolean hasLat = row.has(columns.lat());
            row.fault(
                    hasLat ? List.of(columns.lon(), columns.lat()) : List.of(columns.lat(), columns.lon()),
                    "there is a " + (hasLat ? "latitude but no longitude" : "longitude but no latitude")
                            + "; give both");
        }
        return lat.isPresent() && lon.isPresent() ? checked(row, columns, lat.get(), lon.get()) : Optional.empty();
    }

    private static Optional<Coordinates> checked(Row row, PlaceColumns columns, double lat, double lon) {
        if (Math.abs(lat) <= 90 && Math.abs(lon) <= 180) {
            return Optional.of(new Coordinates(lat, lon));
        }
        row.fault(
                columns.locating(),
                "latitude " + lat + ", longitude " + lon + " is not on the earth; "
                        + (Math.abs(lat) <= 180 && Math.abs(lon) <= 90
                                ? "they look swapped"
                                : "check the decimal marks"));
        return Optional.empty();
    }

    private static String joined(String between, String... parts) {
        return Stream.of(parts).filter(part -> !part.isEmpty()).collect(Collectors.joining(between));
    }

    /** The same for all ways to spell a text that differ in case, accents, punctuation, the usual short forms and a US state. */
    static String key(String text) {
        return Arrays.stream(Typed.words(STATE.matcher(text).replaceFirst(" ")).split(" ", -1))
                .map(word -> SHORT_FORMS.getOrDefault(word, word))
                .collect(Collectors.joining(" "));
    }

    /** Whether it has words by which it can be looked up. */
    boolean isNamed() {
        return !name.isEmpty() || !street.isEmpty();
    }

    /** The address on one line, without the name. */
    String line() {
        return joined(", ", street, unit, joined(" ", city, postcode));
    }

    /** The name and the address. */
    String label() {
        return joined(", ", name, line());
    }

    Address at(Coordinates found) {
        return new Address(name, street, unit, city, postcode, Optional.of(found));
    }
}
