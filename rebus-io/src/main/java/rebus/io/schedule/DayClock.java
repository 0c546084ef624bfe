package rebus.io.schedule;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.zone.ZoneOffsetTransition;
import java.util.Locale;
import java.util.Optional;
import rebus.api.day.ClockTime;
import rebus.api.day.Day;
import rebus.api.day.Window;
import rebus.api.text.WallClock;

/**
 * A {@link WallClock} as sheets and printed pages need it: both ways, and with wall times that count on past 24:00. The
 * second pass of the hour that comes twice is marked, as in {@code 02:30*}.
 */
public final class DayClock {
    /** For a day without a date or a zone, whose times are those on the wall. */
    public static final DayClock STEADY = new DayClock(LocalDate.EPOCH, ZoneOffset.UTC, false);

    private static final DateTimeFormatter AM_PM = DateTimeFormatter.ofPattern("h:mm a", Locale.US);

    private final WallClock clock;
    private final LocalDateTime midnight;
    private final ZoneId zone;
    private final boolean twelveHours;

    private DayClock(LocalDate date, ZoneId zone, boolean twelveHours) {
        this.twelveHours = twelveHours;
        this.clock = new WallClock(date, zone);
        this.midnight = date.atStartOfDay();
        this.zone = zone;
    }

    /** That of a date in a zone. */
    public static DayClock of(Optional<LocalDate> date, Optional<ZoneId> zone) {
        return date.isPresent() && zone.isPresent() && Math.abs(date.get().getYear()) < 10_000
                ? new DayClock(date.get(), zone.get(), false)
                : STEADY;
    }

    /** That of a day. */
    public static DayClock of(Day day) {
        return of(day.date(), day.zone());
    }

    /** The same, written with AM and PM or not. */
    public DayClock twelveHours(boolean wanted) {
        return new DayClock(midnight.toLocalDate(), zone, wanted);
    }

    /** What the clock shows. The short spring day begins at 23:00 of the evening before. */
    public ClockTime shown(ClockTime elapsed) {
        long wall = wall(elapsed);
        return ClockTime.nearest(wall < 0 ? wall + Duration.ofDays(1).toMillis() : wall);
    }

    /** {@code HH:MM} on the wall, or such as {@code 2:30 PM}. */
    public String clock(ClockTime elapsed) {
        ClockTime shown = shown(elapsed);
        String text = twelveHours ? AM_PM.format(midnight.plus(Duration.ofMillis(shown.millis()))) : Words.clock(shown);
        return text + (isSecondPass(elapsed) ? "*" : "");
    }

    /** What a table holds for a time: one that a spreadsheet can sort, unless it needs a mark. */
    public Object cell(ClockTime elapsed) {
        return twelveHours || isSecondPass(elapsed) ? clock(elapsed) : shown(elapsed);
    }

    private boolean isSecondPass(ClockTime elapsed) {
        ZonedDateTime time = clock.shown(elapsed);
        return !time.equals(time.withEarlierOffsetAtOverlap());
    }

    /** Both ends of a window on the wall; nothing for none. */
    public String window(Optional<Window> window) {
        return window.map(own -> clock(own.opens()) + "-" + clock(own.closes())).orElse("");
    }

    /** The same window on the wall, in which the hour that comes twice has no width. */
    public Window toWall(Window elapsed) {
        long opens = wall(elapsed.opens());
        return new Window(ClockTime.nearest(opens), ClockTime.nearest(Math.max(opens, wall(elapsed.closes()))));
    }

    /** A window on the wall in the day's own time, as wide as it can be meant. It opens no sooner than the day. */
    public Window fromWall(Window wall) {
        ClockTime opens = ClockTime.nearest(elapsed(wall.opens(), Optional.empty()));
        Optional<ZoneOffset> later = change(wall.closes()).map(ZoneOffsetTransition::getOffsetAfter);
        return new Window(opens, wall.width().isZero() ? opens : ClockTime.nearest(elapsed(wall.closes(), later)));
    }

    /**
     * The day's milliseconds at a wall time, which are negative before it begins. A time that is skipped counts as the
     * moment of the change, and one that comes twice as the first, unless the offset says otherwise.
     */
    public long elapsed(ClockTime wall, Optional<ZoneOffset> offset) {
        Instant instant = change(wall)
                .map(change -> change.isGap()
                        ? change.getInstant()
                        : local(wall)
                                .toInstant(offset.filter(change::isValidOffset).orElse(change.getOffsetBefore())))
                .orElseGet(() -> local(wall).atZone(zone).toInstant());
        return clock.millisAt(instant);
    }

    /** The change of the clocks by which a wall time is skipped or comes twice. */
    public Optional<ZoneOffsetTransition> change(ClockTime wall) {
        return Optional.ofNullable(zone.getRules().getTransition(local(wall)));
    }

    private long wall(ClockTime elapsed) {
        return Duration.between(midnight, clock.shown(elapsed).toLocalDateTime())
                .toMillis();
    }

    private LocalDateTime local(ClockTime wall) {
        return midnight.plus(Duration.ofMillis(wall.millis()));
    }
}
