package rebus.server.storage;

import com.google.common.collect.Iterables;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The tables of the agency's records. Methods that write are only for use within {@link #exclusively}. */
public final class RecordStore {
    private static final String ROWS = "SELECT id, version, document FROM ";
    private static final int IDS_PER_QUERY = 500;

    private final Sql sql;

    /** A record as it is stored. */
    public record Row(String id, long version, String document) {}

    /** Names a record. */
    public record Key(RecordKind kind, String id) {}

    /** The version of the last write, and those at which a record was last deleted and a rider last erased. */
    public record State(long version, long lastRemoval, long lastErasure) {}

    RecordStore(Sql sql) {
        this.sql = sql;
    }

    /** Where the records stand. */
    public State state() {
        return sql.first(
                        "SELECT version, last_removal, last_erasure FROM agency_state",
                        row -> new State(row.getLong(1), row.getLong(2), row.getLong(3)))
                .orElseThrow();
    }

    /** Does work in one transaction, during which no other server can change a record. */
    public <T> T exclusively(Function<RecordStore, T> work) {
        return sql.inTransaction(transaction -> {
            transaction.change("UPDATE agency_state SET version = version");
            return work.apply(new RecordStore(transaction));
        });
    }

    /** As {@link #exclusively}, but nothing of it lasts. */
    public <T> T withoutCommitting(Function<RecordStore, T> work) {
        return exclusively(locked -> {
            locked.sql.execute("SAVEPOINT trial");
            T result = work.apply(locked);
            locked.sql.execute("ROLLBACK TO SAVEPOINT trial");
            return result;
        });
    }

    /** Those of these records that exist. */
    public List<Row> find(RecordKind kind, Collection<String> ids) {
        return inBatches(ids, marks -> ROWS + kind.table() + " WHERE id IN " + marks, RecordStore::row);
    }

    /** A stretch of all records of a kind, in their usual order. */
    public List<Row> page(RecordKind kind, int limit, int offset) {
        return sql.list(
                ROWS + kind.table() + " ORDER BY " + kind.order + " LIMIT ? OFFSET ?", RecordStore::row, limit, offset);
    }

    /** How many there are. */
    public int count(RecordKind kind) {
        return sql.first("SELECT COUNT(*) FROM " + kind.table(), row -> row.getInt(1))
                .orElseThrow();
    }

    /** The ids of all. */
    public List<String> ids(RecordKind kind) {
        return sql.list("SELECT id FROM " + kind.table(), row -> row.getString(1));
    }

    /** Those that were written after a version. */
    public List<Row> writtenAfter(RecordKind kind, long version) {
        return sql.list(ROWS + kind.table() + " WHERE version > ?", RecordStore::row, version);
    }

    /** The vehicles, trips or holidays whose first and last dates leave room for one in this period. */
    public List<Row> spanning(RecordKind kind, LocalDate from, LocalDate to) {
        String rows = ROWS + kind.table();
        return sql.list(
                rows + " WHERE first_date = last_date AND first_date BETWEEN ? AND ? UNION ALL " + rows
                        + " WHERE first_date < last_date AND last_date >= ? AND first_date <= ?",
                RecordStore::row,
                from.toString(),
                to.toString(),
                from.toString(),
                to.toString());
    }

    /** The records that name any of these. */
    public List<Key> users(RecordKind kind, Collection<String> ids) {
        return inBatches(
                ids,
                marks -> "SELECT kind, id FROM agency_references WHERE target_kind = '" + kind.many()
                        + "' AND target IN " + marks,
                row -> new Key(RecordKind.valueOf(row.getString(1).toUpperCase(Locale.ROOT)), row.getString(2)));
    }

    /** Every place that is or was a rider's home. */
    public List<String> homesOf(String rider) {
        return sql.list("SELECT place FROM agency_homes WHERE rider = ?", row -> row.getString(1), rider);
    }

    /** Notes a rider's home. */
    public void addHome(String rider, String place) {
        sql.change("INSERT INTO agency_homes VALUES (?, ?) ON CONFLICT DO NOTHING", rider, place);
    }

    /** Forgets where a rider has lived. */
    public void forgetHomes(String rider) {
        sql.change("DELETE FROM agency_homes WHERE rider = ?", rider);
    }

    /**
     * Adds or replaces a record.
     *
     * @param columns the table's other columns, by names that are the server's own
     * @param targets the records that it names
     */
    public void put(RecordKind kind, Row row, Map<String, @Nullable Object> columns, Collection<Key> targets) {
        Map<String, @Nullable Object> values = new LinkedHashMap<>(columns);
        // PostgreSQL's text cannot hold this character, and the document has it as an escape.
        values.replaceAll((name, value) -> value instanceof String text ? text.replace("\0", "") : value);
        values.putAll(Map.of("id", row.id(), "version", row.version(), "document", row.document()));
        sql.change(
                "INSERT INTO " + kind.table() + " (" + String.join(", ", values.keySet()) + ") VALUES "
                        + marks(values.size()) + " ON CONFLICT (id) DO UPDATE SET "
                        + values.keySet().stream()
                                .filter(name -> !name.equals("id"))
                                .map(name -> name + " = excluded." + name)
                                .collect(Collectors.joining(", ")),
                values.values().toArray());
        forgetTargets(kind, row.id());
        for (Key target : targets) {
            sql.change(
                    "INSERT INTO agency_references VALUES (?, ?, ?, ?) ON CONFLICT DO NOTHING",
                    kind.many(),
                    row.id(),
                    target.kind().many(),
                    target.id());
        }
    }

    /** Deletes a record. */
    public void delete(RecordKind kind, String id) {
        sql.change("DELETE FROM " + kind.table() + " WHERE id = ?", id);
        forgetTargets(kind, id);
    }

    private void forgetTargets(RecordKind kind, String id) {
        sql.change("DELETE FROM agency_references WHERE kind = ? AND id = ?", kind.many(), id);
    }

    /** Says where the records stand after this transaction. */
    public void save(State state) {
        sql.change(
                "UPDATE agency_state SET version = ?, last_removal = ?, last_erasure = ?",
                state.version(),
                state.lastRemoval(),
                state.lastErasure());
    }

    private <T> List<T> inBatches(Collection<String> ids, Function<String, String> query, Sql.Row<T> reader) {
        List<T> all = new ArrayList<>();
        for (List<String> batch : Iterables.partition(Iterables.filter(ids, id -> !id.contains("\0")), IDS_PER_QUERY)) {
            all.addAll(sql.list(query.apply(marks(batch.size())), reader, batch.toArray()));
        }
        return all;
    }

    private static String marks(int count) {
        return "(" + String.join(", ", Collections.nCopies(count, "?")) + ")";
    }

    private static Row row(ResultSet row) throws SQLException {
        return new Row(row.getString(1), row.getLong(2), row.getString(3));
    }
}
