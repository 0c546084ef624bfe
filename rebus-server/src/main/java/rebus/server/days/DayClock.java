package rebus.server.days;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.zone.ZoneOffsetTransition;
import java.time.zone.ZoneRules;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import rebus.api.day.ClockTime;
import rebus.api.day.Day;
import rebus.api.text.WallClock;

/**
 * The time of a day that has a date and a zone, and so follows the wall clock.
 *
 * @param elapsed false for a day that 1.0.0 stored. Its times were promised as readings of the wall clock, and stay so.
 */
public record DayClock(WallClock wall, boolean elapsed) {
    /** Empty for a day whose clock is set by hand. */
    static Optional<DayClock> of(Day day, DayOptions options) {
        return WallClock.of(day).map(wall -> new DayClock(wall, options.elapsedTime()));
    }

    /** In whole seconds, and 0:00 until the day begins. */
    ClockTime timeAt(Instant instant) {
        return ClockTime.nearest(Math.floorDiv(millisAt(instant), 1000) * 1000);
    }

    boolean hasBegunAt(Instant instant) {
        return millisAt(instant) >= 0;
    }

    private long millisAt(Instant instant) {
        if (elapsed) {
            return wall.millisAt(instant);
        }
        LocalDateTime shown = LocalDateTime.ofInstant(instant, wall.zone());
        // Such a day stands still while the wall clock repeats an hour.
        ZoneOffsetTransition change = wall.zone().getRules().getTransition(shown);
        boolean repeated = change != null && !instant.isBefore(change.getInstant());
        return sinceMidnight(repeated ? change.getDateTimeBefore() : shown).toMillis();
    }

    /** How far the wall clock is ahead of the day's time, from each time at which that changes. Until the first, it is not. */
    public Map<ClockTime, Duration> wallClockAhead() {
        Map<ClockTime, Duration> ahead = new LinkedHashMap<>();
        ZoneRules rules = wall.zone().getRules();
        Duration last = Duration.ZERO;
        for (Instant from = wall.start(); elapsed && wall.millisAt(from) < ClockTime.LAST.millis(); ) {
            ClockTime time = timeAt(from);
            Duration lead = sinceMidnight(wall.shown(time).toLocalDateTime()).minusMillis(time.millis());
            if (!lead.equals(last)) {
                ahead.put(time, lead);
            }
            last = lead;
            ZoneOffsetTransition next = rules.nextTransition(from);
            if (next == null) {
                break;
            }
            from = next.getInstant();
        }
        return ahead;
    }

    private Duration sinceMidnight(LocalDateTime shown) {
        return Duration.between(wall.date().atStartOfDay(), shown);
    }
}
