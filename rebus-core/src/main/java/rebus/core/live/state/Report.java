package rebus.core.live.state;

/**
 * The fact that a driver has reported reaching a stop.
 *
 * @param received the clock when it came in
 * @param waits whether the driver, being early, waits there until the planned time
 * @param confirmed whether a dispatcher has vouched for it, however unlikely it is
 */
public record Report(StopId stop, long time, long received, boolean waits, boolean confirmed) {
    public static Report of(StopId stop, long time, long received) {
        return new Report(stop, time, received, false, false);
    }

    public Report waiting() {
        return new Report(stop, time, received, true, confirmed);
    }

    public Report confirmedFor(StopId reached) {
        return new Report(reached, time, received, waits, true);
    }
}
