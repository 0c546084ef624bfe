package rebus.core.live;

import java.util.List;
import java.util.Optional;
import rebus.api.day.ClockTime;
import rebus.api.day.Request;
import rebus.api.plan.Reason;
import rebus.api.plan.Stop;

/** Where one request stands. */
public interface Trip {
    /** How far a trip has come, by what has been reported. */
    enum Status {
        /** No vehicle can take it. Each replan tries again. */
        UNSERVED,
        /** It is in a route. */
        PLANNED,
        /** Its pickup is done. */
        ABOARD,
        /** Its drop-off is done. */
        COMPLETED,
        /** A break cut it short, and another request {@linkplain Request#continues() continues} it. */
        CONTINUED,
        /** It was withdrawn. */
        CANCELLED,
        /** The rider was not there. */
        NO_SHOW
    }

    /** The request, with its {@linkplain Request#promise() promise} if it has one. */
    Request request();

    /** How far it has come. */
    Status status();

    /** The time first asked for: of the pickup if the request has a pickup window, else of the drop-off. */
    ClockTime requested();

    /** The vehicle or hire that carries it. */
    Optional<String> vehicle();

    /** The tariff, if that is a hire. */
    Optional<String> taxi();

    /** Its pickup. The times are actual if the stop is {@linkplain Stop#done() done}, and else estimated. */
    Optional<Stop> pickup();

    /** Its drop-off, likewise. */
    Optional<Stop> dropoff();

    /** Whether its vehicle has set out for the pickup, by report or by the clock, so that it cannot be moved. */
    boolean underWay();

    /** Whether replanning must leave it in its route. */
    boolean pinned();

    /** How often it has gone from one vehicle to another. */
    int vehicleChanges();

    /** If it is unserved: why each vehicle could not take it when it was last tried, the nearest miss first. */
    List<Reason> reasons();
}
