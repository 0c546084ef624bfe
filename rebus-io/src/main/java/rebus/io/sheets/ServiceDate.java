package rebus.io.sheets;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import rebus.api.BadInputException;
import rebus.api.text.Quantities;
import rebus.io.cells.Typed;
import rebus.io.cells.TypedDate;
import rebus.io.cells.TypedTime;

/** Picks the rows of one service day. Only those are read further, so a fault on another day stops nothing. */
final class ServiceDate {
    private static final int MOST_DATES_SHOWN = 12;

    private final List<Row> all;
    private final Findings findings;
    private final Map<Row, Dated> dated = new LinkedHashMap<>();
    private final Optional<TypedDate> wanted;
    private final List<Row> rows = new ArrayList<>();
    private @Nullable LocalDate date;

    /** A row's date, whether that stood in one cell with its time, and whether the time is in the night after a day. */
    private record Dated(TypedDate date, boolean isStamp, boolean afterMidnight) {}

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

    ServiceDate(List<Row> all, @Nullable String wanted, TripTimes times, Findings findings) {
        this.all = all;
        this.findings = findings;
        this.wanted = Optional.ofNullable(wanted).map(TypedDate::of);
        all.forEach(row -> dated(row, times).ifPresent(own -> dated.put(row, own)));
        choose(order(times.settings().get(ImportSettings.DATE_ORDER)));
    }

    List<Row> rows() {
        return rows;
    }

    Optional<LocalDate> date() {
        return Optional.ofNullable(date);
    }

    private static Optional<Dated> dated(Row row, TripTimes times) {
        Optional<TypedTime> time = TripTimes.COLUMNS.stream()
                .flatMap(column -> row.draft().times(column, times.zone()).stream())
                .findFirst();
        boolean afterMidnight =
                time.filter(own -> times.isAfterMidnight(own.time())).isPresent();
        return row.read(BookingColumns.DATE, TypedDate::of)
                .map(own -> new Dated(own, false, afterMidnight))
                .or(() -> time.flatMap(TypedTime::date).map(own -> new Dated(own, true, afterMidnight)));
    }

    private Order order(String setting) {
        if (!setting.equals("auto")) {
            return setting.equals("day-first") ? Order.DAY_FIRST : Order.MONTH_FIRST;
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
        return dayFirst ? Order.DAY_FIRST : monthFirst ? Order.MONTH_FIRST : Order.UNKNOWN;
    }

    private void choose(Order order) {
        Function<TypedDate, String> name =
                typed -> order.read(typed).map(LocalDate::toString).orElse(typed.text());
        NavigableMap<String, List<Row>> days = days(order, name);
        Optional<String> chosen =
                wanted.map(name).or(() -> days.keySet().stream().findFirst());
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
        Set<Row> ofTheDay = Set.copyOf(chosen.map(days::get).orElse(List.of()));
        for (Row row : all) {
            if (!dated.containsKey(row) && days.size() > 1) {
                row.fault(BookingColumns.DATE, "there is no date, in a sheet that has several; give it one");
            } else if (ofTheDay.contains(row) || !dated.containsKey(row)) {
                rows.add(row);
            }
        }
        int others = days.values().stream().mapToInt(List::size).sum() - ofTheDay.size();
        if (others > 0) {
            findings.note("  Left out: " + Quantities.count(others, "row") + " of other dates");
        }
        chosen.map(TypedDate::of).ifPresent(day -> settle(day, order));
    }

    private void settle(TypedDate day, Order order) {
        date = order.read(day).orElse(null);
        if (date == null && day.isDate()) {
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

    private NavigableMap<String, List<Row>> days(Order order, Function<TypedDate, String> name) {
        boolean hasRealDates =
                dated.values().stream().anyMatch(own -> own.date().isDate());
        Set<String> daytimes = dated.values().stream()
                .filter(own -> !own.afterMidnight())
                .map(own -> name.apply(own.date()))
                .collect(Collectors.toSet());
        NavigableMap<String, List<Row>> days = new TreeMap<>();
        dated.forEach((row, own) -> {
            boolean isReadable = order == Order.UNKNOWN
                    ? own.date().isDate()
                    : order.read(own.date()).isPresent();
            if (hasRealDates && !isReadable) {
                row.fault(
                        BookingColumns.DATE,
                        Typed.quoted(own.date().text()) + " is not a date; write it like 2026-03-31");
                return;
            }
            // A date beside a night's time may be that of the service day or of the calendar; the other rows tell
            // which.
            String written = name.apply(own.date());
            String day = order.read(own.date())
                    .map(calendar -> calendar.minusDays(1).toString())
                    .filter(eve -> own.afterMidnight()
                            && (own.isStamp() || (daytimes.contains(eve) && !daytimes.contains(written))))
                    .orElse(written);
            days.computeIfAbsent(day, unused -> new ArrayList<>()).add(row);
        });
        return days;
    }

    private static String listed(NavigableMap<String, List<Row>> days) {
        return days.entrySet().stream()
                        .limit(MOST_DATES_SHOWN)
                        .map(day -> day.getKey() + " (" + day.getValue().size() + ")")
                        .collect(Collectors.joining(", "))
                + (days.size() > MOST_DATES_SHOWN ? " and " + (days.size() - MOST_DATES_SHOWN) + " more dates" : "");
    }
}
