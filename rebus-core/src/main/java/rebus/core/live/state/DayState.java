package rebus.core.live.state;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import rebus.api.day.Day;

/**
 * All that a live day knows.
 *
 * @param day the places, vehicles and requests so far, with the promises
 * @param now the clock, in milliseconds like all times here
 * @param settings the goals, rules, timing and live settings
 * @param bookings by request, for all but the {@linkplain Booking#PLAIN plain} ones
 * @param routes by vehicle or hire, in the order of the shifts' indexes
 */
public record DayState(
        Day day,
        long now,
        Map<String, String> settings,
        Traffic traffic,
        IdMap<Booking> bookings,
        IdMap<List<Itinerary>> routes,
        Marks marks) {
    /** Before anything is planned. */
    public static DayState of(Day day, long now, Map<String, String> settings) {
        return new DayState(day, now, settings, Traffic.NORMAL, IdMap.of(Map.of()), IdMap.of(Map.of()), Marks.NONE);
    }

    public Booking booking(String request) {
        return Objects.requireNonNullElse(bookings.get(request), Booking.PLAIN);
    }

    public List<Itinerary> routesOf(String vehicle) {
        List<Itinerary> all = recordsOf(vehicle);
        for (Itinerary route : all) {
            if (route.visits().isEmpty()) {
                return all.stream().filter(own -> !own.visits().isEmpty()).toList();
            }
        }
        return all;
    }

    /** Its routes, and one without stops for each shift that has lost its work but not its delay. */
    public List<Itinerary> recordsOf(String vehicle) {
        return Objects.requireNonNullElse(routes.get(vehicle), List.of());
    }

    public DayState withDay(Day other) {
        return new DayState(other, now, settings, traffic, bookings, routes, marks);
    }

    public DayState at(long time) {
        return new DayState(day, time, settings, traffic, bookings, routes, marks);
    }

    public DayState under(Map<String, String> otherSettings, Traffic otherTraffic) {
        return new DayState(day, now, otherSettings, otherTraffic, bookings, routes, marks);
    }

    public DayState withBooking(String request, Booking booking) {
        IdMap<Booking> changed = bookings.with(request, booking.equals(Booking.PLAIN) ? null : booking);
        return new DayState(day, now, settings, traffic, changed, routes, marks);
    }

    public DayState withRoutes(String vehicle, List<Itinerary> own) {
        IdMap<List<Itinerary>> changed = routes.with(vehicle, own.isEmpty() ? null : own);
        return new DayState(day, now, settings, traffic, bookings, changed, marks);
    }

    public DayState withMarks(Marks others) {
        return new DayState(day, now, settings, traffic, bookings, routes, others);
    }
}
