package rebus.io.sheets;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import rebus.api.day.Coordinates;
import rebus.io.cells.Typed;

/** The agency's own addresses. Spelling is forgiven, but a match is never approximate: the wrong door is worse than none. */
final class AddressBook {
    private static final PlaceColumns COLUMNS = PlaceColumns.BARE;

    private static final Column SETUP = Column.one("setup", "(setup|parking)(time|duration)?" + BookingColumns.UNIT);
    private static final int MOST_PARTS = 12;
    private static final String COUNTRY = "(us|usa|united states( of america)?|canada|uk|united kingdom|australia)";
    private static final Pattern FLAT =
            Pattern.compile("(?i)(\\b(apt|apartment|suite|ste|unit|flat|room|rm|floor|fl)\\b\\.? ?#?|#) ?\\w{1,5}\\b");

    static final SheetKind KIND = new SheetKind(
            "addresses",
            Pattern.compile("address(es|book)?|places|locations"),
            Stream.concat(COLUMNS.all().stream(), Stream.of(SETUP)).toList(),
            List.of(
                    new SheetKind.Need("the address", "Address", List.of(COLUMNS.address(), COLUMNS.name())),
                    new SheetKind.Need("the latitude", "Lat", List.of(COLUMNS.lat(), COLUMNS.point())),
                    new SheetKind.Need("the longitude", "Lon", List.of(COLUMNS.lon(), COLUMNS.point()))),
            List.of());

    private final Map<String, List<Address>> byLine = new HashMap<>();
    private final Map<String, List<Address>> byStreet = new HashMap<>();
    private final Map<String, List<Address>> byName = new HashMap<>();
    private final Map<Coordinates, Duration> setups = new HashMap<>();

    /** A row without coordinates is one that nobody has completed yet. */
    void add(Sheet sheet) {
        for (Row row : sheet.rows()) {
            if (row.checkAligned()) {
                Address address = Address.read(row, COLUMNS);
                Duration setup = row.duration(SETUP).orElse(Duration.ZERO);
                if (!row.isBad() && address.point().isPresent()) {
                    add(address, setup);
                }
            }
        }
    }

    void add(Address address, Duration setup) {
        if (!setup.isZero()) {
            setups.merge(address.point().orElseThrow(), setup, BinaryOperator.maxBy(Duration::compareTo));
        }
        lines(address).forEach(line -> index(byLine, line, address));
        index(byStreet, address.street(), address);
        index(byName, address.name(), address);
    }

    /** The setup of the entry at an address's point, or else of the one entry that fits its words. */
    Duration setupAt(Address address) {
        Duration atPoint = setups.get(address.point().orElseThrow());
        if (atPoint != null) {
            return atPoint;
        }
        List<Address> found = setups.isEmpty() || !address.isNamed() ? List.of() : find(address);
        return found.size() == 1
                ? setups.getOrDefault(found.get(0).point().orElseThrow(), Duration.ZERO)
                : Duration.ZERO;
    }

    private static Stream<String> lines(Address address) {
        return Stream.of(
                        address.street() + " " + address.city() + " " + address.postcode(),
                        address.street() + " " + address.postcode() + " " + address.city(),
                        address.street() + " " + address.city())
                .filter(line -> !address.street().isEmpty());
    }

    private static void index(Map<String, List<Address>> index, String text, Address address) {
        if (!Address.key(text).isEmpty()) {
            index.computeIfAbsent(Address.key(text), unused -> new ArrayList<>())
                    .add(address);
        }
    }

    /** The entries that fit, one for each different point. */
    List<Address> find(Address wanted) {
        String street = wanted.street().isEmpty() ? wanted.name() : wanted.street();
        List<Address> found = Stream.of(
                        lines(wanted).flatMap(line -> entries(byLine, line)),
                        entries(byStreet, street),
                        entries(byLine, street),
                        entries(byName, street),
                        entries(byName, wanted.name())
                                .filter(entry -> entry.street().isEmpty()),
                        withinLine(street))
                .map(entries -> entries.filter(entry ->
                                agree(entry.city(), wanted.city()) && agree(entry.postcode(), wanted.postcode()))
                        .toList())
                .filter(entries -> !entries.isEmpty())
                .findFirst()
                .orElse(List.of());
        List<Address> sameName = found.stream()
                .filter(entry -> Address.key(entry.name()).equals(Address.key(wanted.name())))
                .toList();
        Map<Coordinates, Address> byPoint = new LinkedHashMap<>();
        (sameName.isEmpty() ? found : sameName)
                .forEach(entry -> byPoint.putIfAbsent(entry.point().orElseThrow(), entry));
        return List.copyOf(byPoint.values());
    }

    /**
     * The entries whose street starts a part of a longer line, in which all else is their name, town or postcode, or says
     * nothing about the building: a flat, a state, a country or an aside.
     */
    private Stream<Address> withinLine(String line) {
        List<String> parts = Stream.of(line.replaceAll("\\([^)]*\\)", ",").split("[,;\\n]| - ", MOST_PARTS))
                .map(part -> Address.key(FLAT.matcher(part).replaceAll(" ")))
                .toList();
        return IntStream.range(0, Math.min(2, parts.size())).boxed().flatMap(at -> {
            List<String> words = List.of(
                    String.join(" ", parts.subList(at, parts.size())).strip().split(" +"));
            return IntStream.rangeClosed(1, Math.min(words.size(), MOST_PARTS))
                    .boxed()
                    .flatMap(length -> entries(byStreet, String.join(" ", words.subList(0, length)))
                            .filter(entry -> at == 0 || !parts.get(0).matches(".*\\d.*"))
                            .filter(entry ->
                                    isOnlyItsTown(entry, String.join(" ", words.subList(length, words.size())))));
        });
    }

    /** A state counts only after the town or before the postcode, since "NE" after a street is another street. */
    private static boolean isOnlyItsTown(Address entry, String rest) {
        String city = Pattern.quote(Address.key(entry.city()));
        String postcode = entry.postcode().isEmpty()
                ? "\\d{4,5}"
                : "0*" + Pattern.quote(Address.key(entry.postcode()).replaceFirst("^0+", ""));
        String town = entry.city().isEmpty() ? "(?!)" : city + "( [a-z]{2})?";
        return (rest + " ")
                .matches(" |(" + postcode + " )?(" + town + " )?(" + postcode + "( \\d{4})? )?(" + COUNTRY + " )?");
    }

    private static Stream<Address> entries(Map<String, List<Address>> index, String text) {
        return index.getOrDefault(Address.key(text), List.of()).stream();
    }

    /** A spreadsheet drops the leading zeros of a postcode, and a ZIP code may have four more digits. */
    private static boolean agree(String one, String other) {
        return one.isEmpty() || other.isEmpty() || comparable(one).equals(comparable(other));
    }

    private static String comparable(String part) {
        return Typed.key(part.replaceFirst("^(\\d{5})-\\d{4}$", "$1")).replaceFirst("^0+", "");
    }
}
