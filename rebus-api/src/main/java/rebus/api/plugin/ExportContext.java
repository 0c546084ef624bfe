package rebus.api.plugin;

import java.time.LocalTime;
import java.util.Optional;
import rebus.api.Product;
import rebus.api.day.ClockTime;
import rebus.api.day.Day;
import rebus.api.day.Place;
import rebus.api.day.Request;
import rebus.api.plan.Plan;
import rebus.api.plan.Stop;

/** A plan that is to be written, with its day and the format's parameters. Each stop has its place and its three times. */
public interface ExportContext extends ParameterValues {
    /** The day. */
    Day day();

    /** The plan. On a live day, some stops are {@linkplain Stop#done() done}. */
    Plan plan();

    /** The program that writes it. */
    Product product();

    /** The request of a pickup or drop-off. */
    Optional<Request> request(Stop stop);

    /** Where a stop is. */
    Place place(Stop stop);

    /** What the clock on the wall shows at a time of the day. The two differ after midnight, and when the clocks change. */
    LocalTime wallClock(ClockTime time);
}
