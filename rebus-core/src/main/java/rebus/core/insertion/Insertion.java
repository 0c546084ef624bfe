package rebus.core.insertion;

import rebus.core.route.Tour;

/**
 * A request in its place.
 *
 * @param slot the schedule's slot, or {@link Schedule#NEW_HIRE}
 * @param tour the tour with the request in it
 * @param cost what the request adds
 */
public record Insertion(int slot, Tour tour, double cost) {}
