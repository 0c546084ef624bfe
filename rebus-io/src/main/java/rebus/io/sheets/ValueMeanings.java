package rebus.io.sheets;

import static rebus.io.sheets.BookingColumns.DATE;
import static rebus.io.sheets.BookingColumns.FROM;
import static rebus.io.sheets.BookingColumns.ID;
import static rebus.io.sheets.BookingColumns.TO;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import rebus.io.cells.Heading;
import rebus.io.cells.Status;
import rebus.io.cells.Typed;
import rebus.io.cells.Weekdays;

/** Gives meanings by what the columns hold and by what stands beside them, where their headers do not settle it. */
final class ValueMeanings {
    /** Headers under which any word may turn up, since they name people, places, payers or reasons. */
    static final Pattern NAMES = Pattern.compile(
            "name|address|street|city|county|\\bstate\\b|zone|area|polygon|email"
                    + "|vendor|provider(?! (status|notes?|comments?))|company|operator|contract|account|payer|payor|fund|driver(?! notes?)"
                    + "|gender|\\bsex\\b|initial|language|diagnos|\\burl\\b|sms|billing|payment|invoice|claim|insurance|eligib|marital");

    private static final int FIRST_LOOSE_ID = 4;
    private static final Pattern ROOMS = Pattern.compile("\\b(room|floor|ward|wing|unit)\\b");
    private static final Pattern STATUSES = Pattern.compile(
            "^(?!.*(will ?call|cancel|no ?show)).*(status|\\b(state|result|outcome|disposition|action)\\b)");
    private static final Pattern KINDS_OF_TRIP =
            Pattern.compile("(type|kind|category)( of trip)?$|^trip$|one ?way.*round");
    private static final int VALUES_SAMPLED = 100;
    private static final Pattern OF_THE_TRIP = Pattern.compile("bid|offer|dispatch|confirm|approval|auth");
    private static final Pattern OTHERS_SPACE =
            Pattern.compile("guest|escort|attendant|companion|\\bpca\\b|space ?off|assigned|actual");
    private static final PlaceColumns HOME = PlaceColumns.of("", "(" + BookingColumns.RIDER + "s?)?(home)?", "");
    private static final PlaceColumns VISITED = PlaceColumns.of(
            "", "provider|facility|clinic|hospital|appointment|appt", "location|facility|clinic|hospital");

    private final Sheet sheet;
    private final Meanings meanings;
    private final Spaces spaces;

    private ValueMeanings(Sheet sheet) {
        this.sheet = sheet;
        this.meanings = sheet.meanings();
        this.spaces = new Spaces(Set.of(), sheet.mapping());
    }

    static void of(Sheet sheet) {
        ValueMeanings judge = new ValueMeanings(sheet);
        if (sheet.kind().equals(BookingColumns.KIND)) {
            judge.chooseId();
            judge.checkBeds();
            judge.findPlaces(FROM, HOME);
            judge.findPlaces(TO, VISITED);
            sheet.meanings()
                    .unread()
                    .forEach(index -> judge.ofBookings(index)
                            .ifPresent(column -> sheet.meanings().assign(column, index)));
            sheet.meanings().guessed(BookingColumns.SEATS).forEach(judge::checkSeats);
            new TimeMeanings(sheet).settle();
        } else if (sheet.kind().equals(FleetColumns.KIND)) {
            sheet.meanings()
                    .unread()
                    .forEach(index -> judge.ofFleet(index)
                            .ifPresent(column -> sheet.meanings().assign(column, index)));
        }
    }

    /** The best column that tells all rows apart. Failing that the best, unless its header only looks like an id's. */
    private void chooseId() {
        List<Header.Claim> claims = meanings.claims(ID);
        if (meanings.guessed(ID).isEmpty()) {
            return;
        }
        int best = meanings.guessed(ID).get(0);
        Optional<Integer> unique =
                claims.stream().map(Header.Claim::index).filter(this::isKey).findFirst();
        if (unique.isPresent()
                || claims.stream().anyMatch(own -> own.index() == best && own.rank() >= FIRST_LOOSE_ID)) {
            meanings.release(best);
            unique.ifPresent(index -> meanings.assign(ID, index));
        }
    }

    private boolean isKey(int index) {
        Set<List<?>> seen = new HashSet<>();
        return sheet.rows().stream()
                .map(Row::draft)
                .allMatch(row -> !row.at(index).isEmpty()
                        && seen.add(List.of(row.at(index), row.text(BookingColumns.LEG), row.text(DATE))));
    }

    /** Beside a room, a bed is where the rider lies, not how she travels. */
    private void checkBeds() {
        for (int index : meanings.guessed(BookingColumns.STRETCHERS)) {
            List<String> values = sheet.values(index);
            if (!sheet.heading(index).key().matches("bed(no|number)?")
                    || (!values.isEmpty()
                            && values.stream().allMatch(own -> Typed.isFlag(own) && !Typed.isNumber(own)))) {
                continue;
            }
            if (IntStream.range(0, sheet.width())
                    .anyMatch(other -> sheet.heading(other).says(ROOMS))) {
                meanings.release(index);
            } else if (!values.stream().allMatch(Typed::isNo)) {
                sheet.ask(
                        index,
                        "it may be the number of a bed, or a count of stretchers",
                        values,
                        List.of(
                                sheet.ignores(index),
                                sheet.means(index, BookingColumns.STRETCHERS, "it counts stretchers")));
            }
        }
    }

    /** Where everyone whom a code gives a wheelchair has a seat as well, the seats may count her too. */
    private void checkSeats(int index) {
        List<Row> assisted = sheet.rows().stream()
                .filter(row -> Party.CODED.stream()
                        .flatMap(column -> row.filled(column).stream())
                        .flatMap(coded -> spaces.read(row.at(coded)).stream())
                        .anyMatch(said -> Spaces.isAssisted(said.load().plus(said.implied()))
                                && said.load().units(Spaces.SEAT) == 0))
                .toList();
        if (sheet.heading(index).key().matches("(no|num|number|total)?(of)?seats")
                && !assisted.isEmpty()
                && assisted.stream().allMatch(row -> row.draft().count(BookingColumns.SEATS) > 0)) {
            sheet.ask(
                    index,
                    "it may count a rider in a wheelchair too, or only those who sit beside her",
                    assisted.stream().map(row -> row.at(index)).toList(),
                    List.of(
                            sheet.means(index, BookingColumns.PARTY_SIZE, "it counts everyone"),
                            sheet.means(index, BookingColumns.SEATS, "it counts ordinary seats")));
        }
    }

    /** A sheet that names no pickup has it as the rider's address, and one that names no drop-off as the clinic's. */
    private void findPlaces(PlaceColumns side, PlaceColumns standIn) {
        if (side.locating().stream().anyMatch(sheet::has)) {
            return;
        }
        for (int part = 0; part < side.all().size(); part++) {
            Column column = side.all().get(part);
            Column like = standIn.all().get(part);
            meanings.unread().stream()
                    .filter(index -> !sheet.has(column) && !column.equals(FROM.name()))
                    .filter(index -> sheet.heading(index).spellings().stream().anyMatch(own -> like.rank(own) >= 0))
                    .findFirst()
                    .ifPresent(index -> meanings.assign(column, index));
        }
    }

    private Optional<Column> ofBookings(int index) {
        Heading heading = sheet.heading(index);
        List<String> values = sheet.values(index);
        Optional<Column> common = ofAnySheet(index);
        if (common.isPresent()) {
            return common;
        }
        if (isStatus(heading, values)) {
            return Optional.of(BookingColumns.STATUS);
        }
        if (heading.says(NAMES)) {
            return Optional.empty();
        }
        if (!heading.says(OTHERS_SPACE) && areSpaces(values)) {
            return Optional.of(BookingColumns.VEHICLE_TYPE);
        }
        return Optional.of(BookingColumns.TRIP_TYPE)
                .filter(unused -> heading.says(KINDS_OF_TRIP) && values.stream().anyMatch(Legs::isTripType));
    }

    /** A status of something else, such as a bid, counts once it is seen to stop a trip, or to be the trip's own. */
    private static boolean isStatus(Heading heading, List<String> values) {
        return heading.says(STATUSES)
                && (!heading.says(NAMES) || heading.key().equals("state"))
                && values.stream()
                        .filter(value -> value.length() > 2)
                        .flatMap(value -> Status.ofTrip(value).stream())
                        .anyMatch(status -> status != Status.RUNS || heading.says(OF_THE_TRIP));
    }

    private boolean areSpaces(List<String> values) {
        List<String> sample = values.subList(0, Math.min(values.size(), VALUES_SAMPLED));
        return 2
                                * sample.stream()
                                        .filter(value -> spaces.read(value).isPresent())
                                        .count()
                        >= sample.size()
                && sample.stream().anyMatch(spaces::isPlainlySpace);
    }

    private Optional<Column> ofFleet(int index) {
        List<String> values = sheet.values(index);
        return ofAnySheet(index)
                .or(() -> Optional.of(FleetColumns.STATUS)
                        .filter(unused -> values.stream()
                                        .allMatch(
                                                value -> Status.ofVehicle(value).isPresent())
                                && values.stream().anyMatch(value -> value.length() > 4)));
    }

    private Optional<Column> ofAnySheet(int index) {
        List<String> values = sheet.values(index);
        boolean followsTime = meanings.of(index - 1).filter(Column::isClock).isPresent();
        // A run or a session in the afternoon may still begin before noon.
        if (followsTime
                && values.stream().allMatch(value -> value.length() > 1 && Row.isHalfOfDay(value))
                && values.stream().anyMatch(value -> Typed.key(value).equals("pm"))
                && !sheet.heading(index).words().matches(".*(run|session|shift|route).*")) {
            return Optional.of(BookingColumns.AM_PM);
        }
        String key = sheet.heading(index).key();
        return Optional.of(BookingColumns.WEEKDAYS)
                .filter(unused -> key.length() > 2
                        && Weekdays.day(key).isPresent()
                        && values.stream().allMatch(Typed::isFlag));
    }
}
