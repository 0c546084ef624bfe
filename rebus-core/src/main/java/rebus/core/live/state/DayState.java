package rebus.core.live.state;

import java.util.List;
import java.util.Map;
import rebus.api.day.ClockTime;
import rebus.api.day.Day;

/**
 * All that a live day knows. Nothing here depends on a plugin.
 *
 * @param day the places, vehicles and requests so far
 * @param now the clock
 * @param itineraries one for each shift that has work or has begun, and for each hire
 * @param tickets for the requests of which more is known than the day and the routes tell. Each that is in no route has one.
 * @param marks what the dispatcher has decided
 * @param traffic how travel differs from the day's own
 * @param settings the goals, rules, timing and live settings
 */
public record DayState(
        Day day,
        ClockTime now,
        List<Itinerary> itineraries,
        List<Ticket> tickets,
        Marks marks,
        Traffic traffic,
        Map<String, String> settings) {
    /** With other places, vehicles or requests. */
    public DayState withDay(Day other) {
        return new DayState(other, now, itineraries, tickets, marks, traffic, settings);
    }

    /** With another clock, and nothing else changed. */
    public DayState withNow(ClockTime other) {
        return new DayState(day, other, itineraries, tickets, marks, traffic, settings);
    }

    /** With other routes. */
    public DayState withItineraries(List<Itinerary> others) {
        return new DayState(day, now, List.copyOf(others), tickets, marks, traffic, settings);
    }

    /** With other tickets. */
    public DayState withTickets(List<Ticket> others) {
        return new DayState(day, now, itineraries, List.copyOf(others), marks, traffic, settings);
    }

    /** With other marks. */
    public DayState withMarks(Marks others) {
        return new DayState(day, now, itineraries, tickets, others, traffic, settings);
    }

    /** With other traffic. */
    public DayState withTraffic(Traffic other) {
        return new DayState(day, now, itineraries, tickets, marks, other, settings);
    }

    /** With other settings. */
    public DayState withSettings(Map<String, String> others) {
        return new DayState(day, now, itineraries, tickets, marks, traffic, others);
    }
}
