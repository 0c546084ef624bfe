package rebus.core.live;

import java.util.Map;
import rebus.api.plan.Statistics;

/** The figures of a live day at one moment. */
public interface DayStatistics {
    /** Of the whole day as it is now planned, including what is done. */
    Statistics planned();

    /** Of the trips that are completed, at the times reported. */
    Statistics actual();

    /** How many requests have each status. They add up to the day's requests. */
    Map<Trip.Status, Integer> trips();

    /** How many of the requests go by taxi. */
    int byTaxi();

    /** How often a request has gone from one vehicle to another. */
    int vehicleChanges();
}
