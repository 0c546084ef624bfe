package rebus.core.live;

import java.time.Duration;
import rebus.api.day.Request;

/** One time that could be promised, as long as the day stays as it is. */
public interface Offer {
    /** How much later this is than was asked for; negative if earlier. Pass it to {@link LiveDay#book(Request, Duration)}. */
    Duration offset();

    /** The trip as it would be booked, with its promise, vehicle and estimated times. */
    Trip trip();

    /** What it would add to the cost of the plan. */
    double cost();
}
