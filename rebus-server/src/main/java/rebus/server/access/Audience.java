package rebus.server.access;

import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Who may use an operation. */
public enum Audience {
    /** No token is needed. */
    ANYONE,
    /** Every role. */
    HOLDERS,
    /** Dispatchers and viewers. */
    OFFICE,
    /** The office, also while storage is down and a token can only be recognised from memory. */
    MONITORS,
    /** Dispatchers. */
    DISPATCHERS,
    /** The office, and the driver whom the path names. */
    OFFICE_AND_DRIVER,
    /** Dispatchers, and the driver whom the path names. */
    DISPATCHERS_AND_DRIVER;

    /** The roles among which it lies. */
    public Set<Role> roles() {
        return switch (this) {
            case ANYONE, HOLDERS, OFFICE_AND_DRIVER -> Set.of(Role.values());
            case OFFICE, MONITORS -> Set.of(Role.DISPATCHER, Role.VIEWER);
            case DISPATCHERS -> Set.of(Role.DISPATCHER);
            case DISPATCHERS_AND_DRIVER -> Set.of(Role.DISPATCHER, Role.DRIVER);
        };
    }

    /** Whether a token may make a call whose path has these parameters. A driver's must name no other day or vehicle. */
    public boolean includes(Grant grant, Map<String, String> path) {
        return roles().contains(grant.role())
                && (grant.role() != Role.DRIVER
                        || (Objects.equals(path.getOrDefault("day", grant.day()), grant.day())
                                && Objects.equals(path.getOrDefault("vehicle", grant.vehicle()), grant.vehicle())));
    }
}
