package rebus.io.sheets;

import static rebus.io.sheets.BookingColumns.APPOINTMENT;
import static rebus.io.sheets.BookingColumns.DROPOFF_EARLIEST;
import static rebus.io.sheets.BookingColumns.DROPOFF_LATEST;
import static rebus.io.sheets.BookingColumns.PICKUP_EARLIEST;
import static rebus.io.sheets.BookingColumns.PICKUP_LATEST;
import static rebus.io.sheets.BookingColumns.PICKUP_TIME;
import static rebus.io.sheets.BookingColumns.REQUESTED_TIME;

import java.time.Duration;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import rebus.api.day.ClockTime;
import rebus.api.day.Request;
import rebus.api.day.Window;
import rebus.api.plugin.Parameter;
import rebus.io.cells.Typed;
import rebus.io.cells.TypedTime;
import rebus.io.cells.Unit;
import rebus.io.schedule.DayClock;
import rebus.io.schedule.Words;

/** Turns a booking's times into windows, by the agency's settings, and from the wall clock into the day's own time. */
record TripTimes(ServiceHours hours, DayClock clock) {
    static final List<Column> COLUMNS = List.of(
            PICKUP_TIME, PICKUP_EARLIEST, PICKUP_LATEST, APPOINTMENT, DROPOFF_EARLIEST, DROPOFF_LATEST, REQUESTED_TIME);

    private static final Duration DAY = Duration.ofDays(1);
    private static final Duration HALF_A_DAY = Duration.ofHours(12);

    /** A time that is before an earlier one of its row is after midnight, if that leaves no more than this between them. */
    private static final Duration LONGEST_OVER_MIDNIGHT = Duration.ofHours(6);

    /**
     * A time as a sheet has it.
     *
     * @param mayBeAfternoon whether it is on a 12-hour clock, and was taken to be in the morning
     */
    private record Time(ClockTime wall, Optional<ZoneOffset> offset, boolean mayBeAfternoon) {
        Time plus(Duration more) {
            return new Time(wall.plus(more), offset, false);
        }

        @Override
        public String toString() {
            return Words.clock(wall);
        }
    }

    /** What a row says of one stop: a time, the ends of a window, or some of those. */
    private record Stop(Optional<Time> opens, Optional<Time> at, Optional<Time> closes) {
        static final Stop UNTIMED = new Stop(Optional.empty(), Optional.empty(), Optional.empty());

        Optional<Time> first() {
            return isWindow() ? opens : at.or(() -> opens).or(() -> closes);
        }

        Optional<Time> last() {
            return closes.or(() -> at).or(() -> opens);
        }

        boolean isWindow() {
            return opens.isPresent() && closes.isPresent();
        }

        boolean isFiller() {
            return !isWindow()
                    && first().filter(time -> mayBeFiller(time.wall())).isPresent();
        }

        Stop map(UnaryOperator<Time> change) {
            return new Stop(opens.map(change), at.map(change), closes.map(change));
        }
    }

    /** Exports write midnight, or the minute before it, where they have no time. */
    static boolean mayBeFiller(ClockTime time) {
        long minute = time.millis() / 60_000 % (24 * 60);
        return minute == 0 || minute == 24 * 60 - 1;
    }

    /** Gives a request its windows. False if it is a later leg with no time of its own, whose rider will phone. */
    boolean read(Leg leg, Request.Builder request) {
        Row row = leg.timed();
        Stop pickup = pickup(leg, row);
        Stop dropoff = stop(leg, row, DROPOFF_EARLIEST, APPOINTMENT, DROPOFF_LATEST);
        if (!row.has(PICKUP_TIME) && !pickup.isWindow() && pickup.at().equals(dropoff.at()) && !leg.isReturn()) {
            pickup = new Stop(
                    pickup.opens(), Optional.empty(), pickup.closes()); // What was asked for is the appointment.
        }
        Optional<Time> before = leg.previous().flatMap(this::lastTime);
        pickup = isFiller(pickup, dropoff, leg, before) ? Stop.UNTIMED : pickup;
        dropoff =
                isNotItsOwn(dropoff, pickup, leg, before) || isEstimate(dropoff, pickup, leg) ? Stop.UNTIMED : dropoff;
        if (pickup.first().isEmpty() && dropoff.first().isEmpty()) {
            if (!leg.isLater() && COLUMNS.stream().noneMatch(row::has)) {
                row.fault(
                        COLUMNS, "there is neither a pickup nor an appointment time; give one, or write \"will call\"");
            }
            return !leg.isLater() || row.isBad();
        }
        if (pickup.first().isEmpty() && leg.isReturn() && isPickupOnReturns(row)) {
            pickup = dropoff;
            dropoff = Stop.UNTIMED;
        }
        if (before.isPresent() && (leg.isMade() || !row.equals(leg.row()))) {
            pickup = after(
                    before.get(),
                    pickup,
                    row,
                    List.of(PICKUP_TIME),
                    "the return at %s is before the way out at %s; mend one");
        }
        if (pickup.first().isPresent()) {
            dropoff = after(
                    pickup.first().get(),
                    dropoff,
                    row,
                    List.of(APPOINTMENT, DROPOFF_LATEST),
                    "the appointment at %s is before the pickup at %s; mend one, or leave the appointment blank on a return trip");
        }
        setWindows(pickup, dropoff, row, request);
        return true;
    }

    private Stop pickup(Leg leg, Row row) {
        Stop stated = stop(leg, row, PICKUP_EARLIEST, PICKUP_TIME, PICKUP_LATEST);
        return row.has(PICKUP_TIME) ? stated : stop(leg, row, PICKUP_EARLIEST, REQUESTED_TIME, PICKUP_LATEST);
    }

    private Optional<Time> lastTime(Leg leg) {
        Row row = leg.timed().draft();
        return Stream.of(
                        stop(leg, row, DROPOFF_EARLIEST, APPOINTMENT, Column.NONE),
                        stop(leg, row, Column.NONE, DROPOFF_LATEST, Column.NONE),
                        pickup(leg, row))
                .filter(stop -> !stop.isFiller())
                .flatMap(stop -> stop.last().stream())
                .findFirst();
    }

    /** Midnight is a real pickup only where a shift covers it, and it comes soon after the rider's last ride. */
    private boolean isFiller(Stop pickup, Stop dropoff, Leg leg, Optional<Time> before) {
        if (!pickup.isFiller()) {
            return false;
        }
        ClockTime time = pickup.first().orElseThrow().wall();
        if (leg.isLater()) {
            return time.millis() % DAY.toMillis() != 0
                    || !hours.covers(time)
                    || before.filter(own -> !isOverMidnight(own.wall(), ClockTime.FIRST))
                            .isPresent();
        }
        return !dropoff.isFiller()
                && dropoff.last()
                        .filter(own -> own.wall().millis() % DAY.toMillis() > LONGEST_OVER_MIDNIGHT.toMillis())
                        .isPresent();
    }

    /** Exports fill the appointment of a return with midnight, with its pickup, or with that of the way out. */
    private boolean isNotItsOwn(Stop dropoff, Stop pickup, Leg leg, Optional<Time> before) {
        if (dropoff.isWindow() || dropoff.last().isEmpty()) {
            return false;
        }
        Time time = dropoff.last().get();
        if (pickup.first().isEmpty()) {
            return leg.isLater()
                    && (dropoff.isFiller()
                            || before.filter(own -> at(time) <= at(own)).isPresent());
        }
        Time fetched = pickup.first().get();
        boolean isMidnight = time.wall().millis() % DAY.toMillis() == 0;
        return (isMidnight || (leg.isLater() && at(time) <= at(fetched)))
                && (at(time) == at(fetched)
                        || !isOverMidnight(fetched.wall(), isMidnight ? ClockTime.FIRST : time.wall()));
    }

    /** A drop-off time that only stands in for a blank appointment is, on the way home, no promise to the rider. */
    private static boolean isEstimate(Stop dropoff, Stop pickup, Leg leg) {
        List<Integer> columns = leg.timed().sheet().indexes(APPOINTMENT);
        return leg.isReturn()
                && pickup.first().isPresent()
                && dropoff.closes().isEmpty()
                && columns.size() > 1
                && leg.timed().at(columns.get(0)).isEmpty();
    }

    /** Nobody has an appointment at home, so a sheet with no other time may give the pickup of a return there. */
    private static boolean isPickupOnReturns(Row row) {
        Sheet sheet = row.sheet();
        for (int index : row.filled(APPOINTMENT)) {
            if (sheet.unit(index, Unit.Aspect.RETURNS).isEmpty()
                    && !sheet.heading(index).words().matches(".*(drop|arriv|deliver|\\bdo\\b).*")
                    && Stream.of(PICKUP_TIME, PICKUP_EARLIEST, REQUESTED_TIME).noneMatch(sheet::isFilled)) {
                sheet.ask(
                        index,
                        "on a return, as in row " + row.number() + ", it may be when the rider is ready to leave",
                        List.of(row.at(index)),
                        List.of(
                                sheet.isIn(index, Unit.PICKUP_ON_RETURNS, "she is fetched then"),
                                sheet.isIn(index, Unit.ARRIVAL_ON_RETURNS, "she must be back by then")));
            }
        }
        return row.isIn(APPOINTMENT, Unit.PICKUP_ON_RETURNS);
    }

    /** A stop that must come after a time, moved to the afternoon or past midnight if that is what its row means. */
    private Stop after(Time earlier, Stop stop, Row row, List<Column> columns, String fault) {
        Optional<Time> last = stop.last().filter(time -> at(time) < at(earlier));
        if (last.isEmpty()) {
            return stop;
        }
        if (last.get().mayBeAfternoon() && at(last.get().plus(HALF_A_DAY)) >= at(earlier)) {
            return stop.map(time -> time.mayBeAfternoon() ? time.plus(HALF_A_DAY) : time);
        }
        if (!isOverMidnight(earlier.wall(), last.get().wall())) {
            row.fault(columns, fault.formatted(last.get(), earlier));
        }
        return stop.map(time -> time.plus(DAY));
    }

    private static boolean isOverMidnight(ClockTime earlier, ClockTime later) {
        long gap = later.plus(DAY).millis() - earlier.millis();
        return gap >= 0 && gap <= LONGEST_OVER_MIDNIGHT.toMillis();
    }

    private Stop stop(Leg leg, Row row, Column earliest, Column single, Column latest) {
        boolean hasWindow = row.has(earliest) && row.has(latest);
        List<Time> own = times(leg, hasWindow ? row.draft() : row, single);
        Stop stop = own.size() == 2 && !hasWindow
                ? new Stop(Optional.of(own.get(0)), Optional.empty(), Optional.of(own.get(1)))
                : new Stop(one(leg, row, earliest), own.stream().findFirst(), one(leg, row, latest));
        if (!stop.isWindow()) {
            return stop;
        }
        Time opens = stop.opens().orElseThrow();
        Time closes = stop.closes().orElseThrow();
        if (mayBeFiller(opens.wall()) && opens.equals(closes)) {
            return new Stop(Optional.empty(), stop.at().or(stop::opens), Optional.empty());
        }
        Stop end = after(
                opens,
                new Stop(Optional.empty(), Optional.empty(), Optional.of(closes)),
                row,
                List.of(hasWindow ? latest : single),
                "the window closes at %s, before it opens at %s; swap the two");
        return new Stop(stop.opens(), Optional.empty(), end.closes());
    }

    private Optional<Time> one(Leg leg, Row row, Column column) {
        List<Time> times = times(leg, row, column);
        if (times.size() > 1) {
            row.fault(column, "this is a range, where one time is wanted; give only that");
        }
        return times.stream().findFirst();
    }

    private List<Time> times(Leg leg, Row row, Column column) {
        if (row.draft()
                .text(column)
                .filter(text -> Running.isWillCall(text) || (leg.isMade() && Typed.isNo(text)))
                .isPresent()) {
            return List.of();
        }
        return hours.times(row, column).stream()
                .map(time -> time(time, leg, row, row.isIn(column, Unit.HOURS_12)))
                .toList();
    }

    private Time time(TypedTime typed, Leg leg, Row row, boolean isOf12Hours) {
        boolean isNextDate = hours.isAfterMidnight(typed.time()) || (leg.isOnNextDate() && typed.hour() < 12);
        ClockTime wall = isNextDate ? typed.time().plus(DAY) : typed.time();
        if (typed.offset().isEmpty()) {
            clock.change(wall)
                    .ifPresent(
                            change -> row.warn(
                                    change.isGap()
                                            ? "a time is skipped when the clocks go forward, and was taken as the moment that they do"
                                            : "a time comes twice when the clocks go back, and was taken as the first; add its offset, as in +01:00, to a date and time to say which"));
        }
        return new Time(wall, typed.offset(), isOf12Hours && typed.lacksHalf() && typed.hour() < 12);
    }

    private long at(Time time) {
        return clock.elapsed(time.wall(), time.offset());
    }

    private long millis(Parameter<Duration> setting) {
        return hours.settings().get(setting).toMillis();
    }

    private void setWindows(Stop pickup, Stop dropoff, Row row, Request.Builder request) {
        Optional<Long> deadline = Stream.concat(
                        dropoff.closes().map(this::at).stream(),
                        dropoff.at().map(time -> at(time) - millis(ImportSettings.APPOINTMENT_MARGIN)).stream())
                .min(Long::compare);
        Optional<Window> fetched = pickup.first().map(unused -> pickupWindow(pickup, deadline, row));
        fetched.ifPresent(request::pickup);
        pickup.at().ifPresent(time -> request.desired(ClockTime.nearest(at(time))));
        if (dropoff.first().isEmpty()) {
            return;
        }
        if (deadline.isEmpty()) {
            row.fault(List.of(DROPOFF_LATEST, DROPOFF_EARLIEST), "the window has only one end; give both");
            return;
        }
        // With a time for the pickup, an appointment is only a deadline: the pickup already says how early is too
        // early.
        long margin = dropoff.at().isEmpty() ? millis(ImportSettings.APPOINTMENT_MARGIN) : 0;
        long closes = deadline.get() - (dropoff.isWindow() ? 0 : margin);
        long opens = dropoff.opens()
                .map(this::at)
                .or(() -> fetched.filter(unused ->
                                pickup.at().isPresent() || pickup.closes().isPresent())
                        .map(window -> window.opens().millis()))
                .orElse(closes + millis(ImportSettings.APPOINTMENT_MARGIN) - millis(ImportSettings.APPOINTMENT_EARLY));
        request.dropoff(window(Math.min(opens, closes), closes, row));
        if (pickup.at().isPresent() && pickup.at().equals(dropoff.at())) {
            row.warn("the pickup and the appointment are at the same time, which leaves little time to drive");
        }
    }

    /** One end of a window narrows the usual one around a time. Alone, it begins or ends one of the usual width. */
    private Window pickupWindow(Stop pickup, Optional<Long> deadline, Row row) {
        long early = millis(ImportSettings.PICKUP_EARLY);
        long late = millis(ImportSettings.PICKUP_LATE);
        Optional<Long> opens = pickup.opens().map(this::at);
        Optional<Long> closes = pickup.closes().map(this::at);
        if (pickup.at().isPresent()) {
            long time = at(pickup.at().get());
            return window(
                    Math.max(time - early, opens.filter(own -> own <= time).orElse(Long.MIN_VALUE)),
                    Math.min(time + late, closes.filter(own -> own >= time).orElse(Long.MAX_VALUE)),
                    row);
        }
        long first = opens.orElseGet(() -> closes.orElseThrow() - early - late);
        return window(first, Math.max(first, closes.or(() -> deadline).orElse(first + early + late)), row);
    }

    private Window window(long opens, long closes, Row row) {
        if (closes < 0 && clock.shown(ClockTime.FIRST).millis() > 0) {
            row.fault(
                    COLUMNS,
                    "this day begins at " + clock.clock(ClockTime.FIRST)
                            + ", since the clocks go back; book the trip on the day before, with hours past 24");
        }
        return new Window(ClockTime.nearest(opens), ClockTime.nearest(closes));
    }
}
