package rebus.io.sheets;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import rebus.api.BadInputException;
import rebus.api.text.Quantities;
import rebus.io.cells.Typed;
import rebus.io.cells.TypedDate;
import rebus.io.cells.TypedTime;
import rebus.io.cells.Unit;
import rebus.io.cells.Weekdays;
import rebus.io.schedule.DayClock;
import rebus.io.schedule.Words;

/** Picks the legs of one service day. Only those are read further, so a fault on another day stops nothing. */
final class ServiceDate {
    private static final int MOST_DATES_SHOWN = 12;

    /** A time before this hour is taken to be in the night after its date without asking. */
    private static final int FIRST_DOUBTFUL_HOUR = 3;

    private static final int VALUES_SAMPLED = 200;

    private final Sheet sheet;
    private final List<Leg> all;
    private final ServiceHours hours;
    private final Findings findings;
    private final Map<Leg, Dated> dated = new LinkedHashMap<>();
    private final Optional<TypedDate> wanted;
    private final List<Leg> legs = new ArrayList<>();
    private @Nullable LocalDate date;

    /** A leg's date, the column that has it, whether that is the calendar's date, and the leg's first time. */
    private record Dated(TypedDate date, int index, boolean isOfCalendar, Optional<TypedTime> time) {}

    private enum Order {
        DAY_FIRST,
        MONTH_FIRST,
        UNKNOWN;

        Optional<LocalDate> read(TypedDate typed) {
            return switch (this) {
                case DAY_FIRST -> typed.dayFirst();
                case MONTH_FIRST -> typed.monthFirst();
                case UNKNOWN ->
                    typed.dayFirst().filter(own -> typed.monthFirst().equals(Optional.of(own)));
            };
        }
    }

    ServiceDate(Sheet sheet, List<Leg> all, @Nullable String wanted, ServiceHours hours, Findings findings) {
        this.sheet = sheet;
        this.all = all;
        this.hours = hours;
        this.findings = findings;
        this.wanted = Optional.ofNullable(wanted).map(TypedDate::of);
        all.forEach(leg -> dated(leg).ifPresent(own -> dated.put(leg, own)));
        choose(order(hours.settings().get(ImportSettings.DATE_ORDER)));
    }

    List<Leg> legs() {
        return legs;
    }

    Optional<LocalDate> date() {
        return Optional.ofNullable(date);
    }

    /** Whether the sheet has dates of its own. */
    boolean isWritten() {
        return !dated.isEmpty();
    }

    /** A return without a date of its own has that of the way out. */
    private Optional<Dated> dated(Leg leg) {
        Row row = leg.row();
        Row draft = leg.timed().draft();
        Optional<TypedTime> time = TripTimes.COLUMNS.stream()
                .flatMap(column -> hours.times(draft, column).stream())
                .filter(own -> !leg.isLater() || !TripTimes.mayBeFiller(own.time()))
                .findFirst();
        if (row.has(BookingColumns.DATE)) {
            int index = row.filled(BookingColumns.DATE).get(0);
            boolean isOfCalendar = row.isIn(BookingColumns.DATE, Unit.CALENDAR_DAY);
            return row.read(index, TypedDate::of).map(own -> new Dated(own, index, isOfCalendar, time));
        }
        return TripTimes.COLUMNS.stream()
                .flatMap(column -> draft.times(column, hours.zone()).stream()
                        .flatMap(own -> own.date().stream())
                        .map(own -> new Dated(own, draft.filled(column).get(0), true, time)))
                .findFirst()
                .or(() -> leg.previous().map(dated::get));
    }

    private boolean isAfterMidnight(Dated own) {
        return own.time().filter(time -> hours.isAfterMidnight(time.time())).isPresent();
    }

    /** The long autumn day begins an hour after midnight. */
    private boolean isBeforeItsDay(Dated own, LocalDate calendar) {
        return own.time()
                .filter(time -> time.hour() == 0
                        && DayClock.of(Optional.of(calendar), hours.zone()).elapsed(time.time(), time.offset())
                                        + hours.settings()
                                                .get(ImportSettings.PICKUP_LATE)
                                                .toMillis()
                                < 0)
                .isPresent();
    }

    private Order order(String setting) {
        Optional<String> stated = dated.values().stream()
                .map(Dated::index)
                .distinct()
                .flatMap(
                        index -> sheet
                                .mapping()
                                .unit(sheet.kind(), index, sheet.heading(index).text(), Unit.Aspect.DATE_ORDER)
                                .stream())
                .map(Unit::toString)
                .findFirst()
                .or(() -> Optional.of(setting).filter(own -> !own.equals("auto")));
        if (stated.isPresent()) {
            return stated.get().equals("day-first") ? Order.DAY_FIRST : Order.MONTH_FIRST;
        }
        List<TypedDate> dates =
                dated.values().stream().map(Dated::date).distinct().toList();
        boolean dayFirst =
                dates.stream().anyMatch(own -> own.isDate() && own.monthFirst().isEmpty());
        boolean monthFirst =
                dates.stream().anyMatch(own -> own.isDate() && own.dayFirst().isEmpty());
        Optional<LocalDate> asked = wanted.flatMap(Order.UNKNOWN::read);
        if (dayFirst && monthFirst) {
            throw new BadInputException(
                    "", "some dates have the day first and some the month; write them alike, or set import.dateOrder");
        }
        if (!dayFirst && !monthFirst && asked.isPresent()) {
            List<TypedDate> doubtful = dates.stream()
                    .filter(own -> Order.UNKNOWN.read(own).isEmpty())
                    .toList();
            dayFirst = doubtful.stream().anyMatch(own -> own.dayFirst().equals(asked));
            monthFirst = doubtful.stream().anyMatch(own -> own.monthFirst().equals(asked));
            if (dayFirst && monthFirst) {
                throw new BadInputException(
                        "",
                        "two of its dates could be " + asked.get()
                                + "; set import.dateOrder to day-first or month-first");
            }
        }
        return dayFirst ? Order.DAY_FIRST : monthFirst ? Order.MONTH_FIRST : orderOfOtherColumns();
    }

    /** Birth dates, a header's "mm/dd/yyyy" and the days of the week show the order too, if they all show the same. */
    private Order orderOfOtherColumns() {
        Set<Order> shown = EnumSet.noneOf(Order.class);
        for (int index = 0; index < sheet.width() && !dated.isEmpty(); index++) {
            sheet.unit(index, Unit.Aspect.DATE_ORDER)
                    .ifPresent(unit -> shown.add(unit == Unit.DAY_FIRST ? Order.DAY_FIRST : Order.MONTH_FIRST));
            sheet.values(index).stream()
                    .limit(VALUES_SAMPLED)
                    .filter(value -> value.matches("(?s)\\d\\d?/\\d\\d?/\\d\\d.*"))
                    .map(TypedDate::of)
                    .forEach(own -> only(own, unused -> true).ifPresent(shown::add));
        }
        dated.forEach((leg, own) -> leg.row().draft().each(BookingColumns.WEEKDAYS, Weekdays::of).stream()
                .flatMap(Optional::stream)
                .filter(days -> days.size() == 1)
                .forEach(days -> only(own.date(), day -> days.contains(day.getDayOfWeek()))
                        .ifPresent(shown::add)));
        return shown.size() == 1 ? shown.iterator().next() : Order.UNKNOWN;
    }

    private static Optional<Order> only(TypedDate typed, Predicate<LocalDate> fits) {
        boolean dayFirst = typed.dayFirst().filter(fits).isPresent();
        return dayFirst == typed.monthFirst().filter(fits).isPresent()
                ? Optional.empty()
                : Optional.of(dayFirst ? Order.DAY_FIRST : Order.MONTH_FIRST);
    }

    private void choose(Order order) {
        Function<TypedDate, String> name =
                typed -> order.read(typed).map(LocalDate::toString).orElse(typed.text());
        NavigableMap<String, List<Leg>> days = days(order, name);
        Optional<String> chosen =
                wanted.map(name).or(() -> days.keySet().stream().findFirst());
        if (wanted.filter(TypedDate::isDate).isPresent()
                && days.size() == 1
                && !TypedDate.of(days.firstKey()).isDate()) {
            // A sheet that calls its one day by a label can be given a date as one that calls it nothing.
            days.put(chosen.orElseThrow(), days.pollFirstEntry().getValue());
        }
        if (wanted.isEmpty() && days.size() > 1) {
            throw new BadInputException("", "it has bookings for " + listed(days) + "; choose one with --date");
        }
        if (wanted.isPresent()
                && (days.isEmpty() ? order.read(wanted.get()).isEmpty() : !days.containsKey(chosen.orElseThrow()))) {
            throw Typed.refusal(
                    wanted.get().text(),
                    days.isEmpty()
                            ? "is not a date beyond doubt; give --date like 2026-03-31"
                            : "is not among its dates; give --date one of " + listed(days));
        }
        Set<Leg> ofTheDay = Set.copyOf(chosen.map(days::get).orElse(List.of()));
        for (Leg leg : all) {
            if (!dated.containsKey(leg) && days.size() > 1) {
                leg.row().fault(BookingColumns.DATE, "there is no date, in a sheet that has several; give it one");
            } else if (ofTheDay.contains(leg) || !dated.containsKey(leg)) {
                legs.add(leg);
            }
        }
        askAboutDawn();
        int others = days.values().stream().mapToInt(List::size).sum() - ofTheDay.size();
        if (others > 0) {
            findings.note("  Left out: " + Quantities.count(others, "trip") + " of other dates");
        }
        chosen.map(TypedDate::of).ifPresent(day -> settle(day, order));
    }

    /** At dawn, a date is as likely that of the calendar as that of the night shift which is then ending. */
    private void askAboutDawn() {
        for (Leg leg : legs) {
            Dated own = dated.get(leg);
            if (own != null
                    && isAfterMidnight(own)
                    && own.time().orElseThrow().hour() >= FIRST_DOUBTFUL_HOUR
                    && !leg.isOnNextDate()
                    && !leg.isLater()
                    && sheet.unit(own.index(), Unit.Aspect.NIGHT).isEmpty()
                    && hours.settings().find(ImportSettings.DAY_STARTS).isEmpty()) {
                sheet.ask(
                        own.index(),
                        "the trip at " + Words.clock(own.time().orElseThrow().time()) + " in row "
                                + leg.row().number() + " may be on the morning of its date, or on the morning after",
                        List.of(own.date().text()),
                        List.of(
                                sheet.isIn(
                                        own.index(),
                                        Unit.SERVICE_DAY,
                                        "it is at the end of the night that begins on that date"),
                                sheet.isIn(
                                        own.index(),
                                        Unit.CALENDAR_DAY,
                                        "it is on that date, and so belongs to the night shift of the day before")));
            }
        }
    }

    private void settle(TypedDate day, Order order) {
        date = order.read(day).orElse(null);
        if (date == null && day.isDate()) {
            dated.values().stream()
                    .map(Dated::index)
                    .findFirst()
                    .ifPresent(index -> sheet.offer(
                            sheet.label(index),
                            Typed.quoted(day.text()) + " could be either of two dates",
                            List.of(
                                    sheet.isIn(
                                            index,
                                            Unit.DAY_FIRST,
                                            "it is " + day.dayFirst().orElseThrow()),
                                    sheet.isIn(
                                            index,
                                            Unit.MONTH_FIRST,
                                            "it is " + day.monthFirst().orElseThrow())),
                            false));
            throw Typed.refusal(
                    day.text(),
                    "could be " + day.dayFirst().orElseThrow() + " or "
                            + day.monthFirst().orElseThrow()
                            + "; say which with --date, or set import.dateOrder to day-first or month-first");
        }
        if (date == null) {
            findings.note("  " + Typed.quoted(day.text()) + " is not a date, so the day has none.");
        }
    }

    private NavigableMap<String, List<Leg>> days(Order order, Function<TypedDate, String> name) {
        boolean hasRealDates =
                dated.values().stream().anyMatch(own -> own.date().isDate());
        Set<String> daytimes = dated.values().stream()
                .filter(own -> !isAfterMidnight(own))
                .map(own -> name.apply(own.date()))
                .collect(Collectors.toSet());
        NavigableMap<String, List<Leg>> days = new TreeMap<>();
        dated.forEach((leg, own) -> {
            boolean isReadable = order == Order.UNKNOWN
                    ? own.date().isDate()
                    : order.read(own.date()).isPresent();
            if (hasRealDates && !isReadable) {
                leg.row()
                        .fault(
                                BookingColumns.DATE,
                                Typed.quoted(own.date().text()) + " is not a date; write it like 2026-03-31");
                return;
            }
            // A date beside a night's time may be that of the service day or of the calendar; the other rows tell
            // which.
            String written = name.apply(own.date());
            Optional<String> eve = order.read(own.date())
                    .filter(calendar -> isAfterMidnight(own)
                            ? own.isOfCalendar()
                                    || (daytimes.contains(calendar.minusDays(1).toString())
                                            && !daytimes.contains(written))
                            : isBeforeItsDay(own, calendar))
                    .map(calendar -> calendar.minusDays(1).toString());
            eve.ifPresent(unused -> leg.markAsOnNextDate());
            days.computeIfAbsent(eve.orElse(written), unused -> new ArrayList<>())
                    .add(leg);
        });
        return days;
    }

    private static String listed(NavigableMap<String, List<Leg>> days) {
        return days.entrySet().stream()
                        .limit(MOST_DATES_SHOWN)
                        .map(day -> day.getKey() + " (" + day.getValue().size() + ")")
                        .collect(Collectors.joining(", "))
                + (days.size() > MOST_DATES_SHOWN ? " and " + (days.size() - MOST_DATES_SHOWN) + " more dates" : "");
    }
}
