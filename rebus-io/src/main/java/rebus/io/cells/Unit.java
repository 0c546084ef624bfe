package rebus.io.cells;

import java.time.Duration;
import java.util.Optional;

/** How a column's times or dates are meant. A column has at most one unit of each aspect. */
public enum Unit {
    HOURS_24("24-hour", Aspect.TIME),
    HOURS_12("12-hour", Aspect.TIME),
    HOURS("hours", Aspect.TIME),
    MINUTES("minutes", Aspect.TIME),
    SECONDS("seconds", Aspect.TIME),
    DAY_FIRST("day-first", Aspect.DATE_ORDER),
    MONTH_FIRST("month-first", Aspect.DATE_ORDER),
    SERVICE_DAY("service-day", Aspect.NIGHT),
    CALENDAR_DAY("calendar-day", Aspect.NIGHT),
    PICKUP_ON_RETURNS("pickup-on-returns", Aspect.RETURNS),
    ARRIVAL_ON_RETURNS("arrival-on-returns", Aspect.RETURNS);

    /** What a unit settles. */
    public enum Aspect {
        TIME,
        DATE_ORDER,
        NIGHT,
        RETURNS
    }

    private final String word;
    private final Aspect aspect;

    Unit(String word, Aspect aspect) {
        this.word = word;
        this.aspect = aspect;
    }

    /** What it settles. */
    public Aspect aspect() {
        return aspect;
    }

    /** What a bare 1 stands for, if numbers count time. */
    public Optional<Duration> length() {
        return switch (this) {
            case HOURS -> Optional.of(Duration.ofHours(1));
            case MINUTES -> Optional.of(Duration.ofMinutes(1));
            case SECONDS -> Optional.of(Duration.ofSeconds(1));
            default -> Optional.empty();
        };
    }

    /** As a mapping spells it. */
    @Override
    public String toString() {
        return word;
    }
}
