package rebus.io.schedule;

import java.util.Locale;
import rebus.api.plan.Stop;

/** What the time of a stop rests on. */
public enum Certainty {
    /** The stop is still to come. */
    PLANNED,
    /** It is done, but only a later report shows so. */
    ESTIMATED,
    /** The driver has reported it. */
    REPORTED;

    static Certainty of(Stop stop) {
        return !stop.done() ? PLANNED : stop.estimated() ? ESTIMATED : REPORTED;
    }

    /** As a table has it. */
    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }
}
