package rebus.server.days;

/** Other commands kept a day for so long that this one was not run. */
public final class DayBusyException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public DayBusyException() {
        super("other commands keep this day busy, and nothing was changed; try again shortly");
    }
}
