package rebus.server.days;

import java.time.Clock;
import java.time.Duration;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.Optional;
import rebus.api.day.ClockTime;
import rebus.api.day.Day;

/** The time of a day that has a date and a zone. */
public final class DayClock {
    private DayClock() {}

    /** Whether a day's clock runs by itself. */
    public static boolean isFollowedBy(Day day) {
        return day.date().isPresent() && day.zone().isPresent();
    }

    /** What a clock on the depot's wall shows, so that 08:00 is 08:00 on the day that summer time begins, too. */
    static Optional<ClockTime> timeOf(Day day, Clock clock) {
        return day.date()
                .flatMap(date -> day.zone().map(zone -> {
                    LocalDateTime now =
                            LocalDateTime.ofInstant(clock.instant(), zone).truncatedTo(ChronoUnit.SECONDS);
                    return ClockTime.nearest(
                            Duration.between(date.atStartOfDay(), now).toMillis());
                }));
    }
}
