package rebus.api.text;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.Optional;
import rebus.api.day.ClockTime;
import rebus.api.day.Day;

/**
 * Converts between a day's times and the clock on the wall. A day's times are elapsed time since twelve hours before its
 * local noon, as in GTFS, so they never jump. The two differ only across a change to or from daylight saving time.
 */
public record WallClock(LocalDate date, ZoneId zone) {
    /** Empty unless the day has a date and a zone. */
    public static Optional<WallClock> of(Day day) {
        return day.date().flatMap(date -> day.zone().map(zone -> new WallClock(date, zone)));
    }

    /** When the day's time is 0:00. */
    public Instant start() {
        return date.atTime(LocalTime.NOON).atZone(zone).toInstant().minus(Duration.ofHours(12));
    }

    /** The day's time at an instant, in milliseconds. It is negative before the day starts. */
    public long millisAt(Instant instant) {
        return Duration.between(start(), instant).toMillis();
    }

    /** What the wall clock shows at a time of the day. */
    public ZonedDateTime shown(ClockTime time) {
        return start().plusMillis(time.millis()).atZone(zone);
    }
}
