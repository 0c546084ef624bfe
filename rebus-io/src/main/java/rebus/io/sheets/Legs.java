package rebus.io.sheets;

import static rebus.io.sheets.BookingColumns.FROM;
import static rebus.io.sheets.BookingColumns.RETURN_FROM;
import static rebus.io.sheets.BookingColumns.RETURN_TIME;
import static rebus.io.sheets.BookingColumns.RETURN_TO;
import static rebus.io.sheets.BookingColumns.TO;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import rebus.io.cells.Typed;
import rebus.io.cells.TypedDate;
import rebus.io.cells.TypedTime;

/** Finds the rides in the rows of a sheet, and which of them belong together. A return time makes a ride of its own. */
final class Legs {
    private static final Pattern ROUND_TRIP = Pattern.compile("round.*|rt|twoway|2way|bothways|waitandreturn");
    private static final Pattern RETURN = Pattern.compile("return.*|back|home(ward|bound)?|b|bleg|legb");
    private static final Pattern LEG_IN_ID = Pattern.compile("(?<=\\d)[-_ ./]?[A-Da-d]$");
    private static final Pattern SECOND_LEG_IN_ID = Pattern.compile("\\d[-_ ./]?[Bb]$");
    private static final long DAY_MILLIS = 86_400_000;

    private final Sheet sheet;
    private final Places places;
    private final ServiceHours hours;
    private final List<Leg> written = new ArrayList<>();
    private final Map<Leg, Leg> returnsByWayOut = new HashMap<>();

    /** A leg with what tells its place in the rider's day. */
    private record Ride(Leg leg, String from, String to, long time) {}

    Legs(Sheet sheet, Places places, ServiceHours hours) {
        this.places = places;
        this.sheet = sheet;
        this.hours = hours;
        Map<List<String>, List<Ride>> byRiderAndDate = new LinkedHashMap<>();
        List<String> above = List.of();
        Optional<Ride> last = Optional.empty();
        for (Row row : sheet.rows().stream().filter(Row::checkAligned).toList()) {
            Ride ride = ride(row);
            // Under a name that was merged over two rows, CSV leaves the second blank.
            boolean continues = name(row).isEmpty()
                    && (sheet.isFilled(BookingColumns.NAME) || sheet.isFilled(BookingColumns.LAST_NAME))
                    && last.filter(own -> isReverse(own, ride)).isPresent();
            above = continues ? above : List.of(rider(row), date(row.draft()));
            if (!above.get(0).isEmpty()) {
                byRiderAndDate
                        .computeIfAbsent(above, unused -> new ArrayList<>())
                        .add(ride);
            }
            written.add(ride.leg());
            last = Optional.of(ride);
        }
        byRiderAndDate.values().forEach(this::link);
    }

    /** Whether a text says that a trip is a round trip, one way, or a return. */
    static boolean isTripType(String text) {
        String key = Typed.key(text);
        return key.length() > 1 && (ROUND_TRIP.matcher(key).matches() || key.matches("return.*|willcall.*|oneway"));
    }

    /** The legs in the order of their rows, each return that has no row after its way out. */
    List<Leg> all() {
        List<Leg> all = new ArrayList<>();
        for (Leg leg : written) {
            all.add(leg);
            Row row = leg.row();
            Leg back = returnsByWayOut.get(leg);
            if (isItselfTheReturn(leg)) {
                if (row.has(RETURN_TIME) && !hasPickup(row)) {
                    leg.timeBy(returning(row));
                }
            } else if (back == null && asksForReturn(row.draft())) {
                all.add(madeReturn(leg));
            } else if (back != null && row.has(RETURN_TIME) && !hasPickup(back.row())) {
                back.timeBy(returning(row));
            }
        }
        return all;
    }

    /** The row of a return may repeat the return time. A mark alone does not outweigh a later time for the return. */
    private boolean isItselfTheReturn(Leg leg) {
        Optional<Long> own = firstTime(leg.row().draft());
        Optional<Long> back = firstTime(returning(leg.row()).draft());
        return (back.isPresent() && back.equals(own))
                || (leg.isReturn() && (leg.previous().isPresent() || own.isEmpty() || back.isEmpty()));
    }

    private Ride ride(Row plain) {
        boolean isReversed = plain.draft()
                .text(BookingColumns.REVERSED)
                .filter(Legs::saysReturn)
                .isPresent();
        Row row = TimeAnchor.applied(isReversed ? plain.reading(places(TO, FROM)) : plain);
        Row draft = row.draft();
        Leg leg = new Leg(row, false);
        if (isReversed
                || !marksOfReturn(draft).isEmpty()
                || draft.text(BookingColumns.ID)
                        .filter(SECOND_LEG_IN_ID.asPredicate())
                        .isPresent()) {
            leg.markAsReturn();
        }
        return new Ride(
                leg,
                places.identity(draft, FROM),
                places.identity(draft, TO),
                firstTime(draft).orElse(Long.MAX_VALUE));
    }

    private static List<Integer> marksOfReturn(Row row) {
        return Stream.of(BookingColumns.LEG, BookingColumns.DIRECTION)
                .flatMap(column -> row.filled(column).stream())
                .filter(index -> saysReturn(row.at(index)))
                .toList();
    }

    private static boolean saysReturn(String text) {
        return RETURN.matcher(Typed.key(text)).matches();
    }

    private Optional<Long> firstTime(Row row) {
        return BookingColumns.TRIP_TIMES.stream()
                .flatMap(column -> hours.times(row, column).stream())
                .filter(time -> !TripTimes.mayBeFiller(time.time()))
                .findFirst()
                .map(time -> time.time().millis() + (hours.isAfterMidnight(time.time()) ? DAY_MILLIS : 0));
    }

    private boolean hasPickup(Row row) {
        return Stream.of(BookingColumns.PICKUP_TIME, BookingColumns.PICKUP_EARLIEST, BookingColumns.REQUESTED_TIME)
                .flatMap(column -> hours.times(row.draft(), column).stream())
                .anyMatch(time -> !TripTimes.mayBeFiller(time.time()));
    }

    static String name(Row row) {
        return row.text(BookingColumns.NAME)
                .or(() -> Stream.of(BookingColumns.FIRST_NAME, BookingColumns.LAST_NAME)
                        .flatMap(column -> row.text(column).stream())
                        .reduce((first, last) -> first + " " + last))
                .orElse("");
    }

    /** Without a name, the legs of one booking are known by its id. */
    private static String rider(Row row) {
        String name = Typed.key(name(row.draft()));
        return name.isEmpty()
                ? LEG_IN_ID
                        .matcher(row.draft().text(BookingColumns.ID).orElse(""))
                        .replaceFirst("")
                : name;
    }

    private String date(Row row) {
        return row.read(BookingColumns.DATE, TypedDate::of)
                .or(() -> BookingColumns.TRIP_TIMES.stream()
                        .flatMap(column -> row.times(column, hours.zone()).stream())
                        .map(TypedTime::date)
                        .flatMap(Optional::stream)
                        .findFirst())
                .map(own -> own.dayFirst() + " " + own.monthFirst() + (own.isDate() ? "" : own.text()))
                .orElse("");
    }

    private static boolean isReverse(Ride one, Ride other) {
        return one.from().equals(other.to()) && one.to().equals(other.from());
    }

    /** A journey is a chain of one rider's legs. It ends when she is back where it began. */
    private void link(List<Ride> rides) {
        Map<String, Ride> lastByEnd = new HashMap<>();
        Map<Ride, Ride> firstOfJourney = new HashMap<>();
        List<Ride> inOrder = rides.stream()
                .sorted(Comparator.comparing((Ride ride) -> ride.leg().isReturn() && rides.size() == 2)
                        .thenComparingLong(Ride::time))
                .toList();
        for (Ride ride : inOrder) {
            Ride before = lastByEnd.remove(ride.from());
            Ride first = before == null ? ride : firstOfJourney.getOrDefault(before, before);
            if (before != null) {
                ride.leg().follow(before.leg());
            } else if (lastByEnd.containsKey(ride.to())) {
                askIfReversed(ride, lastByEnd.get(ride.to()));
            }
            if (before != null && first.from().equals(ride.to())) {
                ride.leg().markAsReturn();
                returnsByWayOut.put(first.leg(), ride.leg());
                returnsByWayOut.put(before.leg(), ride.leg());
            } else {
                lastByEnd.put(ride.to(), ride);
                firstOfJourney.put(ride, first);
            }
        }
    }

    /** Some sheets give the home and the clinic in both rows, and a word for the way between them. */
    private void askIfReversed(Ride ride, Ride earlier) {
        Row row = ride.leg().row().draft();
        if (ride.from().equals(earlier.from()) && !sheet.has(BookingColumns.REVERSED)) {
            Stream.concat(marksOfReturn(row).stream(), row.filled(BookingColumns.TRIP_TYPE).stream())
                    .filter(index ->
                            saysReturn(row.at(index)) && !sheet.meanings().isMapped(index))
                    .findFirst()
                    .ifPresent(index -> sheet.ask(
                            index,
                            "row " + row.number() + " is marked as a return, but has the same places as the way out",
                            List.of(row.at(index)),
                            List.of(
                                    sheet.means(
                                            index,
                                            BookingColumns.REVERSED,
                                            "such a row runs from its drop-off to its pickup"),
                                    sheet.means(
                                            index, sheet.meanings().of(index).orElseThrow(), "it runs as written"))));
        }
    }

    /** Exports fill the return time of a one-way trip with zeros, or with a no. */
    private boolean asksForReturn(Row row) {
        boolean isRoundTrip = row.each(
                                BookingColumns.TRIP_TYPE,
                                text -> Typed.isYes(text)
                                        || Running.isWillCall(text)
                                        || ROUND_TRIP.matcher(Typed.key(text)).matches())
                        .contains(true)
                || row.text(BookingColumns.RETURN_WILL_CALL)
                        .filter(text -> !Typed.isNo(text))
                        .isPresent();
        List<TypedTime> times = hours.times(row, RETURN_TIME);
        return isRoundTrip
                || (times.isEmpty()
                        ? row.filled(RETURN_TIME).stream().anyMatch(index -> !Typed.isNo(row.at(index)))
                        : !TripTimes.mayBeFiller(times.get(0).time()));
    }

    private static Leg madeReturn(Leg out) {
        Row row = out.row();
        if (row.has(RETURN_TIME)
                && row.draft().each(BookingColumns.TRIP_TYPE, Legs::saysOneWay).contains(true)) {
            row.warn("the trip is marked as one way, but has a return time, by which a return was made");
        }
        Map<Column, Column> instead = places(
                RETURN_FROM.locating().stream().anyMatch(row::has) ? RETURN_FROM : TO,
                RETURN_TO.locating().stream().anyMatch(row::has) ? RETURN_TO : FROM);
        if (row.has(BookingColumns.RETURN_STATUS)) {
            instead.put(BookingColumns.STATUS, BookingColumns.RETURN_STATUS);
        }
        if (row.has(BookingColumns.RETURN_CANCELLED)) {
            instead.put(BookingColumns.CANCELLED, BookingColumns.RETURN_CANCELLED);
        }
        Leg back = new Leg(returning(row).reading(instead), true);
        back.follow(out);
        back.markAsReturn();
        return back;
    }

    private static boolean saysOneWay(String text) {
        return Typed.isNo(text) || Typed.key(text).equals("oneway");
    }

    /** The row with the times of its return in place of its own. */
    private static Row returning(Row row) {
        Map<Column, Column> instead = new HashMap<>();
        TripTimes.COLUMNS.forEach(column -> instead.put(column, Column.NONE));
        instead.put(BookingColumns.PICKUP_TIME, RETURN_TIME);
        instead.put(BookingColumns.DATE, BookingColumns.RETURN_DATE);
        instead.put(BookingColumns.WILL_CALL, Column.NONE);
        return row.reading(instead);
    }

    /** For a ride between two other places of its row. */
    private static Map<Column, Column> places(PlaceColumns start, PlaceColumns end) {
        Map<Column, Column> instead = new HashMap<>();
        for (int part = 0; part < FROM.all().size(); part++) {
            instead.put(FROM.all().get(part), start.all().get(part));
            instead.put(TO.all().get(part), end.all().get(part));
        }
        return instead;
    }
}
