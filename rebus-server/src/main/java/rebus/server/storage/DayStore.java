package rebus.server.storage;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;

/**
 * Stored days. Each has options and an origin, which only an erasure changes, and a numbered {@link Entry} for each command. A method
 * that writes returns only once the write is durable.
 */
public final class DayStore {
    private static final String HEADS = """
            SELECT d.day_key, name, created_millis, revision, stamp FROM days d LEFT JOIN entries e
            ON e.day_key = d.day_key AND revision = (SELECT MAX(revision) FROM entries WHERE day_key = d.day_key)
            """;
    private static final String HAS_ENTRY = "SELECT 1 FROM entries WHERE day_key = ? AND revision = ? AND stamp = ?";
    private static final String EVENTS = "SELECT revision, stamp, event FROM entries WHERE day_key = ? AND revision ";

    /** About the size of a booking's outcome. */
    private static final int TRIAL_BYTES = 4096;

    private final Sql sql;
    private final Dialect dialect;

    DayStore(Sql sql, Dialect dialect) {
        this.sql = sql;
        this.dialect = dialect;
    }

    /** Stores a day with its first entry. Empty if the name is taken. */
    public Optional<Head> create(String name, Instant now, byte[] options, byte[] origin, Entry first) {
        return create(name, now, options, origin, first, Optional.empty());
    }

    /** The same, with what it was made from. */
    public Optional<Head> create(
            String name, Instant now, byte[] options, byte[] origin, Entry first, Optional<DaySource> source) {
        return inTransaction(within -> {
            Optional<Head> head = within.insert(name, now, options, origin, first);
            head.ifPresent(
                    made -> source.ifPresent(own -> new DaySourceStore(within.sql, dialect).add(made.key(), own)));
            return head;
        });
    }

    private Optional<Head> insert(String name, Instant now, byte[] options, byte[] origin, Entry first) {
        if (!sql.change(
                "INSERT INTO days (name, created_millis, setup, origin) VALUES (?, ?, ?, ?) ON CONFLICT DO NOTHING",
                name,
                now.toEpochMilli(),
                options,
                origin)) {
            return Optional.empty();
        }
        sql.change(
                "INSERT INTO entries (day_key, revision, stamp, event, outcome, notes)"
                        + " SELECT day_key, 1, ?, ?, ?, ? FROM days WHERE name = ?",
                first.stamp(),
                first.event(),
                first.outcome(),
                Sql.bytesOrNull(first.notes()),
                name);
        return head(name);
    }

    /** The day of this name. */
    public Optional<Head> head(String name) {
        return sql.first(HEADS + "WHERE name = ?", DayStore::head, name);
    }

    /** Every day, the newest first. */
    public List<Head> heads() {
        return sql.list(HEADS + "ORDER BY d.day_key DESC", DayStore::head);
    }

    /**
     * Adds an entry after the one with this stamp. False if that is not the day's last, whether another server has gone on
     * or the database has lost it. So no gap and no fork is ever stored.
     */
    public boolean append(long key, long previousStamp, Entry entry) {
        return sql.change(
                "INSERT INTO entries (day_key, revision, stamp, event, outcome, notes)"
                        + " SELECT day_key, ?, ?, ?, ?, ? FROM days WHERE day_key = ? AND EXISTS (" + HAS_ENTRY + ")"
                        + dialect.waitForDay + " ON CONFLICT DO NOTHING",
                entry.revision(),
                entry.stamp(),
                entry.event(),
                entry.outcome(),
                Sql.bytesOrNull(entry.notes()),
                key,
                key,
                entry.revision() - 1,
                previousStamp);
    }

    /** Whether the day has this entry. */
    public boolean holds(long key, long revision, long stamp) {
        return sql.first(HAS_ENTRY, row -> true, key, revision, stamp).isPresent();
    }

    /** Does work in one transaction, during which no other server can add to the day. */
    public <T> T exclusively(long key, Function<DayStore, T> work) {
        return inTransaction(within -> {
            within.sql.execute(dialect.lockDay, key);
            return work.apply(within);
        });
    }

    private <T> T inTransaction(Function<DayStore, T> work) {
        return sql.inTransaction(transaction -> work.apply(new DayStore(transaction, dialect)));
    }

    /** How the day is run. */
    public Optional<byte[]> options(long key) {
        return sql.first("SELECT setup FROM days WHERE day_key = ?", row -> row.getBytes(1), key);
    }

    /** The day file that it was created from. */
    public Optional<byte[]> origin(long key) {
        return sql.first("SELECT origin FROM days WHERE day_key = ?", row -> row.getBytes(1), key);
    }

    /** The entry of a revision and all after it, in order. */
    public List<Entry> entriesFrom(long key, long revision) {
        return sql.list(
                "SELECT revision, stamp, event, outcome, notes FROM entries WHERE day_key = ? AND revision >= ?"
                        + " ORDER BY revision",
                row -> new Entry(row.getLong(1), row.getLong(2), row.getBytes(3), row.getBytes(4), row.getBytes(5)),
                key,
                revision);
    }

    /** The outcomes of the revisions after one and up to another, in order. */
    public List<Written> outcomes(long key, long after, long upTo) {
        return sql.list(
                "SELECT revision, stamp, outcome FROM entries WHERE day_key = ? AND revision > ? AND revision <= ?"
                        + " ORDER BY revision",
                DayStore::written,
                key,
                after,
                upTo);
    }

    /**
     * The fewest outcomes that lead from the origin towards a revision. They stop short of it at a gap, which 1.0.0 could
     * leave.
     */
    public List<Written> history(long key, long upTo) {
        List<Written> history = new ArrayList<>(sql.list("""
                SELECT revision, stamp, s.outcome FROM snapshots s JOIN entries USING (day_key, revision, stamp)
                WHERE day_key = ? AND revision <= ?
                """, DayStore::written, key, upTo));
        long last = history.isEmpty() ? 0 : history.get(0).revision();
        for (Written outcome : outcomes(key, last, upTo)) {
            if (outcome.revision() != ++last) {
                break;
            }
            history.add(outcome);
        }
        return history;
    }

    /** The notes as they stood at a revision. */
    public Optional<byte[]> notes(long key, long revision) {
        return sql.first(
                "SELECT notes FROM entries WHERE day_key = ? AND revision <= ? AND notes IS NOT NULL"
                        + " ORDER BY revision DESC LIMIT 1",
                row -> row.getBytes(1),
                key,
                revision);
    }

    /** Keeps one outcome that stands for all up to its entry, unless there is a later one or that entry is lost. */
    public void snapshot(long key, Written whole) {
        sql.change("""
                INSERT INTO snapshots (day_key, revision, stamp, outcome)
                SELECT day_key, revision, stamp, ? FROM entries WHERE day_key = ? AND revision = ? AND stamp = ?
                ON CONFLICT (day_key) DO UPDATE
                SET revision = excluded.revision, stamp = excluded.stamp, outcome = excluded.outcome
                WHERE excluded.revision > snapshots.revision
                """, whole.json(), key, whole.revision(), whole.stamp());
    }

    /** The first few events after a revision. */
    public List<Written> eventsAfter(long key, long revision, int most) {
        return sql.list(EVENTS + "> ? ORDER BY revision LIMIT ?", DayStore::written, key, revision, most);
    }

    /** The last few events before a revision, the latest first. */
    public List<Written> eventsBefore(long key, long revision, int most) {
        return sql.list(EVENTS + "< ? ORDER BY revision DESC LIMIT ?", DayStore::written, key, revision, most);
    }

    /** Moves the entries after a revision out of the day's history, and gives them. Only {@link #exclusively}. */
    public List<Entry> setAsideAfter(long key, long revision) {
        List<Entry> entries = entriesFrom(key, revision + 1);
        String later = " WHERE day_key = ? AND revision > ?";
        sql.change(
                "INSERT INTO entries_set_aside SELECT day_key, revision, event, outcome FROM entries" + later,
                key,
                revision);
        sql.change("DELETE FROM entries" + later, key, revision);
        sql.change("DELETE FROM snapshots" + later, key, revision);
        return entries;
    }

    /**
     * Replaces all that is stored of a day but its events. To a server that has it in memory, the day is then deleted and another
     * has its name. Only {@link #exclusively}.
     *
     * @param whole the outcome that leads from the new origin to the day as it stands
     * @param events those that change, by revision
     * @param last the entry to add, whose outcome changes nothing
     */
    public void rewrite(Head day, byte[] origin, byte[] whole, Map<Long, byte[]> events, Entry last) {
        long key = day.key();
        sql.change(
                "INSERT INTO deleted_days SELECT day_key, created_millis FROM days WHERE day_key = ? ON CONFLICT DO NOTHING",
                key);
        sql.change("UPDATE days SET origin = ?, created_millis = created_millis + 1 WHERE day_key = ?", origin, key);
        sql.change("DELETE FROM snapshots WHERE day_key = ?", key);
        sql.change("DELETE FROM entries_set_aside WHERE day_key = ?", key);
        sql.change(
                "UPDATE entries SET outcome = ?, stamp = ?, notes = NULL WHERE day_key = ?",
                last.outcome(),
                last.stamp(),
                key);
        sql.change("UPDATE entries SET outcome = ? WHERE day_key = ? AND revision = 1", whole, key);
        events.forEach((revision, event) ->
                sql.change("UPDATE entries SET event = ? WHERE day_key = ? AND revision = ?", event, key, revision));
        append(key, last.stamp(), last);
    }

    /** Deletes a day with its entries and its drivers' tokens. False if there is none. */
    public boolean delete(String name) {
        boolean deleted = inTransaction(within -> {
            within.sql.change(
                    "INSERT INTO deleted_days SELECT day_key, created_millis FROM days WHERE name = ?"
                            + " ON CONFLICT DO NOTHING",
                    name);
            return within.remove(name);
        });
        if (deleted) {
            try {
                sql.execute(dialect.afterDeleting);
            } catch (StorageException postponed) {
                // The day is deleted all the same, and the database does this by itself later.
            }
        }
        return deleted;
    }

    private boolean remove(String name) {
        return sql.change("DELETE FROM days WHERE name = ?", name);
    }

    /** Whether a day that is gone was deleted. If not, the database has lost it. */
    public boolean wasDeleted(Head day) {
        return sql.first(
                        "SELECT 1 FROM deleted_days WHERE day_key = ? AND created_millis = ?",
                        row -> true,
                        day.key(),
                        day.created().toEpochMilli())
                .isPresent();
    }

    /** Stores a day and removes it in one transaction, which nobody sees. It fails wherever a command's write would. */
    void tryWriting() {
        String name = "trial " + UUID.randomUUID();
        byte[] none = new byte[0];
        inTransaction(within -> {
            within.insert(name, Instant.EPOCH, none, none, new Entry(1, 0, none, new byte[TRIAL_BYTES], null));
            return within.remove(name);
        });
    }

    private static Head head(ResultSet row) throws SQLException {
        return new Head(
                row.getLong(1), row.getString(2), Instant.ofEpochMilli(row.getLong(3)), row.getLong(4), row.getLong(5));
    }

    private static Written written(ResultSet row) throws SQLException {
        return new Written(row.getLong(1), row.getLong(2), row.getBytes(3));
    }
}
