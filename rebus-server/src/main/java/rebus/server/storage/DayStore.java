package rebus.server.storage;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * Stored days. Each has a set-up and an origin, which never change, and a numbered entry for each command: an event that says what was
 * done, and the outcome. A method that writes returns only once the write is durable.
 */
public final class DayStore {
    private static final String HEADS = """
            SELECT day_key, name, created_millis, (SELECT MAX(revision) FROM entries e WHERE e.day_key = d.day_key)
            FROM days d
            """;

    private final Sql sql;
    private final Dialect dialect;

    DayStore(Sql sql, Dialect dialect) {
        this.sql = sql;
        this.dialect = dialect;
    }

    /** Stores a day with its first entry. Empty if the name is taken. */
    public Optional<Head> create(
            String name, Instant now, byte[] options, byte[] origin, byte[] event, byte[] outcome) {
        return sql.inTransaction(transaction -> {
            String insert =
                    "INSERT INTO days (name, created_millis, setup, origin) VALUES (?, ?, ?, ?) ON CONFLICT DO NOTHING";
            if (!transaction.change(insert, name, now.toEpochMilli(), options, origin)) {
                return Optional.empty();
            }
            DayStore within = new DayStore(transaction, dialect);
            within.append(within.head(name).orElseThrow().key(), 1, event, outcome);
            return within.head(name);
        });
    }

    /** The day of this name. */
    public Optional<Head> head(String name) {
        return sql.first(HEADS + "WHERE name = ?", DayStore::head, name);
    }

    /** Every day, the newest first. */
    public List<Head> heads() {
        return sql.list(HEADS + "ORDER BY day_key DESC", DayStore::head);
    }

    /** Adds an entry. False if the day has that revision already, or is gone. */
    public boolean append(long key, long revision, byte[] event, byte[] outcome) {
        return sql.change(
                "INSERT INTO entries (day_key, revision, event, outcome) SELECT day_key, ?, ?, ? FROM days WHERE day_key = ?"
                        + dialect.waitForDay + " ON CONFLICT DO NOTHING",
                revision,
                event,
                outcome,
                key);
    }

    /** Does work in one transaction, during which no other server can add to the day. */
    public <T> T exclusively(long key, Function<DayStore, T> work) {
        return sql.inTransaction(transaction -> {
            transaction.execute(dialect.lockDay, key);
            return work.apply(new DayStore(transaction, dialect));
        });
    }

    /** How the day is run. */
    public Optional<byte[]> options(long key) {
        return sql.first("SELECT setup FROM days WHERE day_key = ?", row -> row.getBytes(1), key);
    }

    /** The day file that it was created from. */
    public Optional<byte[]> origin(long key) {
        return sql.first("SELECT origin FROM days WHERE day_key = ?", row -> row.getBytes(1), key);
    }

    /** The outcomes after a revision, in order. */
    public List<Written> outcomesAfter(long key, long revision) {
        return sql.list(
                "SELECT revision, outcome FROM entries WHERE day_key = ? AND revision > ? ORDER BY revision",
                DayStore::written,
                key,
                revision);
    }

    /** The fewest outcomes that lead from the origin to the present. */
    public List<Written> history(long key) {
        List<Written> history = new ArrayList<>(
                sql.list("SELECT revision, outcome FROM snapshots WHERE day_key = ?", DayStore::written, key));
        history.addAll(outcomesAfter(key, history.isEmpty() ? 0 : history.get(0).revision()));
        return history;
    }

    /** Keeps one outcome that stands for all up to its revision, unless there is a later one. */
    public void snapshot(long key, Written whole) {
        sql.change("""
                INSERT INTO snapshots (day_key, revision, outcome) SELECT day_key, ?, ? FROM days WHERE day_key = ?
                ON CONFLICT (day_key) DO UPDATE SET revision = excluded.revision, outcome = excluded.outcome
                WHERE excluded.revision > snapshots.revision
                """, whole.revision(), whole.json(), key);
    }

    /** The first few events after a revision. */
    public List<Written> eventsAfter(long key, long revision, int most) {
        return sql.list(
                "SELECT revision, event FROM entries WHERE day_key = ? AND revision > ? ORDER BY revision LIMIT ?",
                DayStore::written,
                key,
                revision,
                most);
    }

    /** Deletes a day with its entries and its drivers' tokens. False if there is none. */
    public boolean delete(String name) {
        boolean deleted = sql.change("DELETE FROM days WHERE name = ?", name);
        if (deleted) {
            try {
                sql.execute(dialect.afterDeleting);
            } catch (StorageException postponed) {
                // The day is deleted all the same, and the database does this by itself later.
            }
        }
        return deleted;
    }

    private static Head head(ResultSet row) throws SQLException {
        return new Head(row.getLong(1), row.getString(2), Instant.ofEpochMilli(row.getLong(3)), row.getLong(4));
    }

    private static Written written(ResultSet row) throws SQLException {
        return new Written(row.getLong(1), row.getBytes(2));
    }
}
