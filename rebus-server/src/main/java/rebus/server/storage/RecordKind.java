package rebus.server.storage;

import java.util.Locale;

/** The kinds of record that an agency keeps, each in a table of its own. Each may name only its own kind and those before it. */
public enum RecordKind {
    SETTINGS("settings", "id"),
    PLACES("place", "sort_name, id"),
    RIDERS("rider", "sort_name, id"),
    VEHICLES("vehicle", "id"),
    TRIPS("trip", "id"),
    HOLIDAYS("holiday", "first_date, id");

    private final String one;
    final String order;

    RecordKind(String one, String order) {
        this.one = one;
        this.order = order;
    }

    /** As in "a rider". */
    public String one() {
        return one;
    }

    /** As in paths and the names of tables. */
    public String many() {
        return name().toLowerCase(Locale.ROOT);
    }

    String table() {
        return "agency_" + many();
    }
}
