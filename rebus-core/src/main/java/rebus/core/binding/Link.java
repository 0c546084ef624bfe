package rebus.core.binding;

/**
 * One constraint's link from a request to another.
 *
 * @param stay for {@link Kind#AFTER}, in milliseconds
 */
public record Link(String rule, Kind kind, String other, int stay) {
    public enum Kind {
        SERVED_WITH,
        SAME_VEHICLE,
        SAME_ROUTE,
        AFTER
    }
}
