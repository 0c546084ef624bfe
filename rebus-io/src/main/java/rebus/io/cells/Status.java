package rebus.io.cells;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/** Whether a trip or a vehicle runs, and if not, why. A text is known only if every word of it that could matter is. */
public enum Status {
    RUNS("running"),
    CANCELLED("cancelled or denied"),
    NO_SHOW("no-show"),
    WILL_CALL("will-call, to be booked when the rider phones"),
    LEFT_OUT("not running");

    private static final Pattern CANCELS = Pattern.compile("cancel|\\b(canc|cxl|cxld|cnx|cncl|void(ed)?|deleted|denied"
            + "|denial|declined|refused|rejected|storn\\w*|abgesagt|annul\\w*|anulad\\w|aflyst|afbestilt|avbokad"
            + "|avbestilt|avlyst|installd|geannuleerd|peruttu|odwolan\\w)\\b|^(cx|ca|cl|cd)$");
    private static final Pattern NO_SHOWS = Pattern.compile("\\bno ?show(s|ed)?\\b|^(ns|n s|dna|nicht erschienen)$");
    private static final Pattern WILL_CALLS = Pattern.compile("\\b(will ?call|call when ready)\\b");

    /** Words that may take back what stands beside them, as in "cancellation withdrawn". */
    private static final Pattern DOUBTS = Pattern.compile("\\b(not|non|no|never|un|uncancel\\w*|undo\\w*|withdrawn"
            + "|revers\\w*|revok\\w*|rescind\\w*|reinstat\\w*|restor\\w*|rebook\\w*|removed|lifted|pending|possibl\\w"
            + "|may|maybe|if|activated|ready|nicht|ikke|ej|pas)\\b|cancel\\w* (request(ed)?|denied|rejected|refused|declined)"
            + "|request(ed)? (to )?cancel");

    private static final Pattern TRIP_RUNS = all("s\\d?|a|u|ok|active|(un|re)?(scheduled|assigned)|sched|booked"
            + "|(un)?confirmed|approved|authori[sz]ed|accepted|planned|new|open|pending|requested|reserved|created"
            + "|received|submitted|ready|valid|normal|regular|routed|allocated|dispatched|sent|modified|updated"
            + "|changed|offered|verified|acknowledged|published|auto|assignment|dispatch|for|upcoming|future|started|en ?route|in progress|on ?board|arrived|picked up|dropped off"
            + "|complete|completed|comp|performed|done|finished|not cancell?ed|not started|on time"
            + "|geplant|gebucht|bestatigt|offen|planlagt|bekr.ftet|bestilt|bokad|gepland|bevestigd|confirmee?"
            + "|prevue?|planifiee?|confirmad.|programad.|trip|ride|booking|by|to|and|provider|vendor|driver");
    private static final Pattern VEHICLE_RUNS = all("a|ok|active|available|in service|in use|ready|operational"
            + "|running|working|on duty|scheduled|assigned|good|aktiv|i drift|einsatzbereit|disponible|actif|activo");
    private static final Pattern VEHICLE_STANDS = all("out of (service|order|use)|not (in service|in use|available"
            + "|active|running)|oos|inactive|unavailable|off( the)?( road| duty)?|down|broken( down)?|breakdown"
            + "|(in |under |at )?(the )?(maintenance|repairs?|shop|workshop)|retired|sold|disposed|decommissioned"
            + "|grounded|vor|defekt|inaktiv|werkstatt|au.er betrieb|ausser betrieb|ude af drift|hors service");

    private final String description;

    Status(String description) {
        this.description = description;
    }

    private static Pattern all(String words) {
        return Pattern.compile("(?:(?:" + words + ")(?: |$)){1,6}");
    }

    /** Of a trip; empty if the text is not known. */
    public static Optional<Status> ofTrip(String text) {
        String words = Heading.of(text).words();
        if (TRIP_RUNS.matcher(words).matches()) {
            return Optional.of(RUNS);
        }
        return DOUBTS.matcher(NO_SHOWS.matcher(words).replaceAll("")).find() ? Optional.empty() : named(text);
    }

    /** The reason not to run that a text speaks of, whatever else it says. */
    public static Optional<Status> named(String text) {
        String words = Heading.of(text).words();
        if (CANCELS.matcher(words).find()) {
            return Optional.of(CANCELLED);
        }
        if (NO_SHOWS.matcher(words).find()) {
            return Optional.of(NO_SHOW);
        }
        return WILL_CALLS.matcher(words).find() ? Optional.of(WILL_CALL) : Optional.empty();
    }

    /** Of a vehicle; empty if the text is not known. */
    public static Optional<Status> ofVehicle(String text) {
        String words = Heading.of(text).words();
        if (VEHICLE_STANDS.matcher(words).matches()) {
            return Optional.of(LEFT_OUT);
        }
        return VEHICLE_RUNS.matcher(words).matches() ? Optional.of(RUNS) : Optional.empty();
    }

    /** As a list of what was left out heads it. */
    public String description() {
        return description;
    }

    /** As a mapping spells it. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
