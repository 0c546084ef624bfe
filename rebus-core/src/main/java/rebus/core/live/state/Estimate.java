package rebus.core.live.state;

import java.util.List;

/**
 * What has happened on a route and what will, as far as is known.
 *
 * @param done how many of the visits have been reported, or must have been made before one that has
 */
public record Estimate(List<Visit> visits, int done, List<Doubt> doubts) {}
