package rebus.api.day;

import java.util.List;

/** How a day gives its travel times: by straight lines, or as a matrix. More ways may be added. */
public sealed interface Travel permits StraightLines, TravelMatrix {
    /** The times and distances between the places of the day, indexed in this order. */
    TravelTimes between(List<Place> places);
}
