package rebus.api.plugin;

import rebus.api.day.StopKind;

/** Takes the prices on one request's times. The engine implements it; it is valid only during the call. */
public interface RequestPrices {
    /** When boarding starts. */
    ClockPrice pickup();

    /** When alighting starts. */
    ClockPrice dropoff();

    /** {@link #pickup()} or {@link #dropoff()}, such as for a request's {@linkplain rebus.api.day.Request#targetStop() target stop}. */
    default ClockPrice at(StopKind stop) {
        return switch (stop) {
            case PICKUP -> pickup();
            case DROPOFF -> dropoff();
            default -> throw new IllegalArgumentException("a request has no stop of the kind " + stop);
        };
    }

    /** The time from the end of boarding to the start of alighting. */
    DurationPrice ride();
}
