package rebus.server.storage;

import java.util.List;

/** Writes the database's files anew, so that they keep nothing of deleted rows. Other calls wait meanwhile. */
public final class Compaction {
    /** Writing this much takes a second or two, which the calls that wait can bear. */
    public static final long QUICK_BYTES = 200L << 20;

    private static final List<String> PERSONAL = List.of(
            "agency_places",
            "agency_riders",
            "agency_trips",
            "agency_references",
            "agency_homes",
            "day_sources",
            "days",
            "entries",
            "entries_set_aside",
            "snapshots");

    private final Sql sql;
    private final Sql outsideTransactions;
    private final Dialect dialect;

    Compaction(Sql sql, Sql outsideTransactions, Dialect dialect) {
        this.sql = sql;
        this.outsideTransactions = outsideTransactions;
        this.dialect = dialect;
    }

    /** Whether the files were written anew. A database of more than so many bytes only frees the rows' room. */
    public boolean run(long mostBytes) {
        try {
            boolean whole = sql.first(dialect.size(), row -> row.getLong(1)).orElse(0L) <= mostBytes;
            if (dialect == Dialect.POSTGRESQL) {
                // The planner's statistics hold samples of the values.
                outsideTransactions.execute(
                        "VACUUM (" + (whole ? "FULL, " : "") + "ANALYZE) " + String.join(", ", PERSONAL));
                return whole;
            }
            if (whole) {
                sql.execute("VACUUM");
            }
            return sql.first(dialect.afterDeleting, row -> row.getInt(1) == 0).orElse(false) && whole;
        } catch (StorageException busy) {
            return false;
        }
    }
}
