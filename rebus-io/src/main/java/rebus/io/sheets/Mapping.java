package rebus.io.sheets;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import rebus.api.day.Coordinates;
import rebus.api.day.Load;
import rebus.api.text.Spelling;
import rebus.io.cells.Status;
import rebus.io.cells.Typed;
import rebus.io.cells.Unit;
import rebus.io.grid.Line;

/** What an agency's own headers, codes, statuses, units and doubtful addresses mean: lines of {@code name = value} in sections. */
final class Mapping {
    static final String IGNORE = "ignore";
    static final String ATTRIBUTE = "attributes.";
    static final String ELSE = "else ";
    static final String SPACES = "spaces";
    static final String STATUSES = "statuses";
    static final String UNITS = "units";
    static final String PLACES = "places";
    static final List<SheetKind> KINDS = List.of(BookingColumns.KIND, FleetColumns.KIND, AddressBook.KIND);
    static final List<String> SECTIONS = Stream.concat(
                    KINDS.stream().map(SheetKind::name), Stream.of(SPACES, STATUSES, UNITS, PLACES))
            .toList();

    private static final Pattern AMOUNT = Pattern.compile("(?:(\\d{1,3}) +)?([^\\s,+]+)");

    private final Map<String, Entry> entries = new LinkedHashMap<>();
    private int added;

    /** One line, with its value in the usual spelling. Later lines have a higher order. */
    record Entry(String section, String name, String value, int order) {}

    static String line(String name, String value) {
        String oneLine = name.replaceAll("\\R", " ");
        return (oneLine.matches("[#;\\[].*") ? '"' + oneLine + '"' : oneLine) + " = " + value;
    }

    /** Signs count only in a name that has nothing else. */
    static String key(String name) {
        String key = Typed.key(name);
        return key.isEmpty() ? Typed.plain(name).replace("\"", "") : key;
    }

    /** The same for all lines that settle the same thing. A column may have a unit of each aspect. */
    static String subject(String section, String name, String value) {
        return section + "/" + (section.equals(PLACES) ? Address.key(name) : key(name))
                + (section.equals(UNITS) ? "/" + unit(value).aspect() : "");
    }

    /** Puts a line in place of any on its subject, and says whether there was none. It refuses a bad value. */
    boolean put(String section, String name, String value) {
        String checked = switch (section) {
            case SPACES -> load(value).toString();
            case STATUSES -> oneOf(value, List.of(Status.values()), "a status").toString();
            case UNITS -> unit(value).toString();
            case PLACES -> AddressLookup.written(Address.pair(value));
            default -> checkedMeaning(section, value);
        };
        return entries.put(subject(section, name, checked), new Entry(section, name, checked, added++)) == null;
    }

    void putAll(Mapping other) {
        other.entries().forEach(entry -> put(entry.section(), entry.name(), entry.value()));
    }

    Collection<Entry> entries() {
        return entries.values();
    }

    private static String checkedMeaning(String section, String meaning) {
        if (meaning.startsWith(ATTRIBUTE) && meaning.length() > ATTRIBUTE.length()) {
            return meaning;
        }
        List<String> known = new ArrayList<>(List.of(IGNORE));
        KINDS.stream()
                .filter(kind -> kind.name().equals(section))
                .forEach(kind -> kind.columns().forEach(column -> known.add(column.name())));
        String prefix = meaning.regionMatches(true, 0, ELSE, 0, ELSE.length()) ? ELSE : "";
        return prefix + oneOf(meaning.substring(prefix.length()), known, "a meaning in [" + section + "]");
    }

    private static Unit unit(String value) {
        return oneOf(value, List.of(Unit.values()), "a unit");
    }

    private static <T> T oneOf(String value, List<T> known, String what) {
        String key = Typed.key(value);
        return known.stream()
                .filter(own -> own.toString().replace("-", "").equals(key))
                .findFirst()
                .orElseThrow(() -> Typed.refusal(
                        value,
                        "is not " + what
                                + Spelling.suggestion(
                                        value,
                                        known.stream().map(Object::toString).toList())));
    }

    private static Load load(String meaning) {
        Load load = Load.EMPTY;
        for (String part : meaning.split("[+,]", -1)) {
            Matcher amount = AMOUNT.matcher(part.strip());
            if (!amount.matches()) {
                throw Typed.refusal(
                        meaning, "is not a need for space; write it like \"2 seat + 1 wheelchair\", or \"nothing\"");
            }
            if (!amount.group(2).equalsIgnoreCase("nothing")) {
                load = load.plus(
                        Load.of(amount.group(2), amount.group(1) == null ? 1 : Integer.parseInt(amount.group(1))));
            }
        }
        return load;
    }

    /** The line for a column by its letter, as in {@code column F}, or else by its header. */
    Optional<Entry> meaning(SheetKind kind, int column, String header) {
        return entries.isEmpty()
                ? Optional.empty()
                : find(kind.name(), "column " + Line.letter(column), "").or(() -> find(kind.name(), header, ""));
    }

    /** The unit of a column. A header names it in any sheet, a letter only in that of the bookings. */
    Optional<Unit> unit(SheetKind kind, int column, String header, Unit.Aspect aspect) {
        return find(UNITS, "column " + Line.letter(column), "/" + aspect)
                .filter(unused -> kind.equals(BookingColumns.KIND))
                .or(() -> find(UNITS, header, "/" + aspect))
                .map(entry -> unit(entry.value()));
    }

    Optional<Status> status(String text) {
        return find(STATUSES, text, "").map(entry -> oneOf(entry.value(), List.of(Status.values()), "a status"));
    }

    /** Where somebody has said that an address is. */
    Optional<Coordinates> point(String address) {
        return Optional.ofNullable(entries.get(subject(PLACES, address, ""))).map(entry -> Address.pair(entry.value()));
    }

    Map<String, Load> spaces() {
        Map<String, Load> spaces = new LinkedHashMap<>();
        entries().stream()
                .filter(entry -> entry.section().equals(SPACES))
                .forEach(entry -> spaces.put(key(entry.name()), load(entry.value())));
        return spaces;
    }

    private Optional<Entry> find(String section, String name, String suffix) {
        return Optional.ofNullable(name.isEmpty() ? null : entries.get(section + "/" + key(name) + suffix));
    }
}
