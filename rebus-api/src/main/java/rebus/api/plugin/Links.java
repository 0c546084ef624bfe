package rebus.api.plugin;

import java.time.Duration;

/**
 * Takes the links from one request to others, which are named by their ids. The engine implements it, and it is valid only
 * during the call.
 *
 * <p>Requests that are linked in any way, also through others, are served all or none, at the highest of their priorities. It is
 * enough that one of two requests states their link. A link to a request that the day lacks, or that has been called off, is no link.
 */
public interface Links {
    /** Both are served or neither, on any vehicles. */
    void servedWith(String other);

    /** Both go by one vehicle, in any of its shifts, or by taxis of one tariff. */
    void sameVehicleAs(String other);

    /** Both are in one route: one shift of a vehicle, or one hire. */
    void sameRouteAs(String other);

    /** Boarding starts at least this long after the other's alighting ends, on any vehicle. */
    void after(String other, Duration stay);
}
