package rebus.server.storage;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.LocalDate;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** What the agency keeps beside each day: its source and, once it is closed, its figures. Both go when the day is deleted. */
public final class DaySourceStore {
    private static final String DATED = "SELECT service_date, name FROM day_sources JOIN days USING (day_key) WHERE ";
    private static final String CLOSING = "\"kind\":\"closed\"";

    private final Sql sql;
    private final Dialect dialect;

    /** A source as it was read. The edition counts its changes. */
    public record Stored(long key, long edition, DaySource source) {}

    /** A stored day, with the bytes of its options. */
    @SuppressWarnings("ArrayRecordComponent") // Only handed on, never compared.
    public record Listed(long key, String name, byte[] options, Optional<String> figures) {}

    DaySourceStore(Sql sql, Dialect dialect) {
        this.sql = sql;
        this.dialect = dialect;
    }

    void add(long key, DaySource source) {
        sql.change(
                "INSERT INTO day_sources VALUES (?, 1, ?, ?, ?)",
                key,
                source.date().map(LocalDate::toString).orElse(null),
                source.version().orElse(null),
                source.document());
    }

    /** That of a day. */
    public Optional<Stored> of(String day) {
        return sql.first(
                "SELECT day_key, edition, service_date, version, document FROM day_sources JOIN days USING (day_key)"
                        + " WHERE name = ?",
                row -> new Stored(
                        row.getLong(1),
                        row.getLong(2),
                        new DaySource(
                                Optional.ofNullable(row.getString(3)).map(LocalDate::parse),
                                Optional.ofNullable(row.getString(4)).map(Long::valueOf),
                                row.getString(5))),
                day);
    }

    /** Replaces what was read. False if somebody else has done so first. */
    public boolean replace(Stored read, Optional<Long> version, String document) {
        boolean isSame = document.equals(read.source.document());
        return sql.change(
                "UPDATE day_sources SET edition = edition + 1, version = ?, document = COALESCE(?, document)"
                        + " WHERE day_key = ? AND edition = ?",
                version.orElse(null),
                isSame ? null : document,
                read.key,
                read.edition);
    }

    /** The days from a date on that follow the records, and have not taken in this version of them. */
    public List<Map.Entry<LocalDate, String>> behind(long version, LocalDate from) {
        return sql.list(
                DATED + "service_date >= ? AND version <> ? ORDER BY service_date, day_key",
                DaySourceStore::dated,
                from.toString(),
                version);
    }

    /** Notes that the days of these dates, if they are at one version of the records, are also at a later one. */
    public void skip(Collection<LocalDate> dates, long from, long to) {
        sql.inTransaction(within -> {
            dates.forEach(date -> within.change(
                    "UPDATE day_sources SET version = ? WHERE version = ? AND service_date = ?",
                    to,
                    from,
                    date.toString()));
            return true;
        });
    }

    /** The names of a period's days that follow the records, with their dates, the oldest first. */
    public List<Map.Entry<LocalDate, String>> following(LocalDate from, LocalDate to) {
        return sql.list(
                DATED + "service_date BETWEEN ? AND ? AND version IS NOT NULL ORDER BY day_key",
                DaySourceStore::dated,
                from.toString(),
                to.toString());
    }

    private static Map.Entry<LocalDate, String> dated(ResultSet row) throws SQLException {
        return Map.entry(LocalDate.parse(row.getString(1)), row.getString(2));
    }

    /** Every day, with its figures if they are kept. */
    public List<Listed> days() {
        return sql.list(
                "SELECT day_key, name, setup, document FROM days LEFT JOIN day_figures USING (day_key) ORDER BY day_key",
                row -> new Listed(
                        row.getLong(1), row.getString(2), row.getBytes(3), Optional.ofNullable(row.getString(4))));
    }

    /** Whether a day has been closed, by its events alone. */
    public boolean isClosed(long key) {
        return sql.first(
                        "SELECT 1 FROM entries WHERE day_key = ? AND " + dialect.holds("event") + " LIMIT 1",
                        row -> true,
                        key,
                        CLOSING.getBytes(UTF_8))
                .isPresent();
    }

    /** Keeps a closed day's figures, unless it has some or is gone. */
    public void keepFigures(long key, String document) {
        sql.change(
                "INSERT INTO day_figures SELECT day_key, ? FROM days WHERE day_key = ? ON CONFLICT DO NOTHING",
                document,
                key);
    }

    /** The days that have this text anywhere in what is stored of them. It reads them all. */
    public List<String> daysWith(String text) {
        byte[] bytes = text.getBytes(UTF_8);
        String own = " WHERE day_key = d.day_key AND ";
        return sql.list(
                "SELECT name FROM days d WHERE " + dialect.holds("origin")
                        + " OR EXISTS (SELECT 1 FROM entries" + own + "(" + dialect.holds("outcome") + " OR "
                        + dialect.holds("notes") + "))"
                        + " OR EXISTS (SELECT 1 FROM day_sources" + own + "replace(document, ?, '') <> document)"
                        + " ORDER BY day_key",
                row -> row.getString(1),
                bytes,
                bytes,
                bytes,
                text.replace("\0", ""));
    }
}
