package rebus.io.sheets;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import rebus.api.day.Attributes;
import rebus.api.day.Coordinates;
import rebus.api.day.Place;
import rebus.io.cells.Typed;
import rebus.io.export.Table;
import rebus.io.schedule.Words;
import rebus.io.search.AddressMatch;

/** Turns what rows say into the day's places, each once. */
final class Places {
    private static final Pattern OPEN = Pattern.compile("open|anywhere|(first|last)(stop|pickup|dropoff)");
    private static final int ANSWERS_IN_A_FAULT = 3;

    private final AddressBook book;
    private final Mapping mapping;
    private final Function<String, List<AddressMatch>> search;
    private final Map<Address, AddressLookup> searched = new HashMap<>();
    private final Map<Coordinates, Duration> savedSetups = new HashMap<>();
    private final Map<String, Place> given = new HashMap<>();
    private final Map<String, Integer> timesUsed = new HashMap<>();
    private final Map<List<?>, Place> made = new HashMap<>();
    private final Map<Address, List<Address>> lookedUp = new HashMap<>();
    private final Map<String, Address> missing = new LinkedHashMap<>();

    Places(AddressBook book, Mapping mapping, Function<String, List<AddressMatch>> search) {
        this.book = book;
        this.mapping = mapping;
        this.search = search;
    }

    /** The places of a day file, which rows may name by id or by address. */
    void addGiven(List<Place> places) {
        for (Place place : places) {
            given.put(place.id(), place);
            timesUsed.put(place.id(), 1);
            if (place.coordinates().isPresent()) {
                String name = Words.attribute(place.attributes(), "name");
                book.add(
                        new Address(
                                name, Words.attribute(place.attributes(), "address"), "", "", "", place.coordinates()),
                        place.setup());
            }
        }
    }

    /** Empty if the row does not say where the place is, which is a fault. */
    Optional<Place> read(Row row, PlaceColumns columns, String role) {
        Address address = Address.read(row, columns);
        if (address.point().isPresent()) {
            return Optional.of(place(address));
        }
        if (row.isBadIn(columns.lat()) || row.isBadIn(columns.lon())) {
            return Optional.empty();
        }
        if (!address.isNamed()) {
            if (!row.has(columns.lat()) && !row.has(columns.lon())) {
                row.fault(
                        columns.locating(),
                        "the " + role + " has neither coordinates nor an address; give one or the other");
            }
            return Optional.empty();
        }
        return Optional.ofNullable(given.get(address.label())).or(() -> lookUp(row, columns, address));
    }

    /** Whether the row has a word such as "open" for a depot, and no place has that name. */
    boolean isOpen(Row row, PlaceColumns columns) {
        Address address = Address.read(row.draft(), columns);
        return address.point().isEmpty()
                && OPEN.matcher(Typed.key(address.label())).matches()
                && book.find(address).isEmpty();
    }

    /** A text that is the same for all ways in which rows spell one place. It makes no place, and notes none as missing. */
    String identity(Row row, PlaceColumns columns) {
        Address address = Address.read(row, columns);
        return address.point()
                .or(() -> Optional.of(find(address))
                        .filter(found -> found.size() == 1)
                        .flatMap(found -> found.get(0).point()))
                .map(point -> point.lat() + " " + point.lon())
                .orElseGet(() -> Address.key(address.street().isEmpty() ? address.name() : address.street()));
    }

    private List<Address> find(Address wanted) {
        return lookedUp.computeIfAbsent(wanted, own -> {
            List<Address> inBook = book.find(own);
            if (inBook.size() == 1 || !own.isNamed()) {
                return inBook;
            }
            return mapping.point(own.label())
                    .map(own::at)
                    .or(() -> inBook.isEmpty() ? search(own).sure().map(match -> found(match)) : Optional.empty())
                    .map(List::of)
                    .orElse(inBook);
        });
    }

    private AddressLookup search(Address wanted) {
        return searched.computeIfAbsent(wanted, own -> AddressLookup.of(own, search));
    }

    /** A saved place brings its setup time along. */
    private Address found(AddressMatch match) {
        Address entry = new Address(
                match.address().name(),
                match.line(),
                "",
                "",
                "",
                Optional.of(match.address().point()));
        match.saved().ifPresent(place -> savedSetups.put(match.address().point(), place.setup()));
        return entry;
    }

    /** The question stands beside the row's fault, so that the row can be skipped like any other. */
    private void ask(Row row, Column column, Address wanted, AddressLookup lookup) {
        List<Question.Answer> answers = lookup.answers(wanted);
        String doubt = Typed.quoted(wanted.label()) + " has no coordinates, and no sure match";
        row.sheet().offer("row " + row.number(), doubt, answers, lookup.hasGuess(wanted));
        row.fault(
                column,
                doubt + "; mend it, or under [places] in a --mapping file write "
                        + answers.stream()
                                .limit(ANSWERS_IN_A_FAULT)
                                .map(answer -> "\"" + answer.line() + "\" if " + answer.label())
                                .collect(Collectors.joining("; or ")));
    }

    private Optional<Place> lookUp(Row row, PlaceColumns columns, Address wanted) {
        List<Address> found = find(wanted);
        Column column = wanted.street().isEmpty() ? columns.name() : columns.address();
        if (found.size() == 1) {
            Address entry = found.get(0);
            boolean byNameAlone =
                    wanted.line().isEmpty() || Address.key(wanted.line()).equals(Address.key(entry.name()));
            return Optional.of(
                    place(byNameAlone ? entry : wanted.at(entry.point().orElseThrow())));
        }
        if (found.isEmpty()) {
            missing.putIfAbsent(Address.key(wanted.label()), wanted);
        }
        if (found.isEmpty() && !search(wanted).near().isEmpty()) {
            ask(row, column, wanted, search(wanted));
        } else if (found.isEmpty()) {
            row.fault(
                    column,
                    Typed.quoted(wanted.label())
                            + (row.has(columns.lat()) ? " has zero for coordinates" : " has no coordinates")
                            + " and is in no address sheet; add it to one, and name that with --addresses");
        } else {
            row.fault(
                    column,
                    Typed.quoted(wanted.label()) + " fits " + found.size()
                            + " different places in the address sheet; add its city or postcode, or remove the wrong entry");
        }
        return Optional.empty();
    }

    private Place place(Address address) {
        Coordinates point = address.point().orElseThrow();
        return made.computeIfAbsent(List.of(point, Address.key(address.label())), unused -> {
            Map<String, String> attributes = new LinkedHashMap<>();
            attributes.put("name", address.name());
            attributes.put("address", address.line());
            attributes.values().removeIf(String::isEmpty);
            String id = address.isNamed()
                    ? address.name().isEmpty() ? address.street() : address.name()
                    : String.format(Locale.ROOT, "%.5f,%.5f", point.lat(), point.lon());
            return Place.builder(unusedId(id))
                    .coordinates(point)
                    .setup(savedSetups.getOrDefault(point, book.setupAt(address)))
                    .attributes(Attributes.of(attributes))
                    .build();
        });
    }

    private String unusedId(String wish) {
        int times = timesUsed.merge(wish, 1, Integer::sum);
        return times == 1 ? wish : unusedId(wish + " (" + times + ")");
    }

    /** The addresses that were not found, as an address sheet with its coordinates left to fill in. */
    Optional<byte[]> sheetOfMissing() {
        List<List<Object>> rows = new ArrayList<>();
        missing.values()
                .forEach(own -> rows.add(List.of(own.name(), own.street(), own.city(), own.postcode(), "", "")));
        return rows.isEmpty()
                ? Optional.empty()
                : Optional.of(new Table(List.of("Name", "Address", "City", "Postcode", "Lat", "Lon"), rows).csv());
    }
}
