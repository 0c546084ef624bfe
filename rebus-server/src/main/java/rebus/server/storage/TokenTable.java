package rebus.server.storage;

import com.google.common.collect.ImmutableMap;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.Map;
import java.util.Optional;
import rebus.server.access.Grant;
import rebus.server.access.Role;
import rebus.server.access.TokenStore;

/** Tokens' hashes and what they grant. */
public final class TokenTable implements TokenStore {
    private static final String ALL = "SELECT id, role, label, day_name, vehicle, created_millis, hash FROM tokens ";

    private final Sql sql;

    TokenTable(Sql sql) {
        this.sql = sql;
    }

    @Override
    public void add(String hash, Grant grant) {
        sql.change(
                "INSERT INTO tokens (hash, id, role, label, day_name, vehicle, created_millis) VALUES (?, ?, ?, ?, ?, ?, ?)",
                hash,
                grant.id(),
                grant.role().name(),
                grant.label(),
                grant.day(),
                grant.vehicle(),
                grant.created().toEpochMilli());
    }

    @Override
    public Optional<Grant> find(String hash) {
        return sql.first(ALL + "WHERE hash = ?", TokenTable::grant, hash);
    }

    @Override
    public Map<String, Grant> byHash() {
        return ImmutableMap.copyOf(
                sql.list(ALL + "ORDER BY created_millis, id", row -> Map.entry(row.getString(7), grant(row))));
    }

    @Override
    public boolean remove(String id) {
        return sql.change("DELETE FROM tokens WHERE id = ?", id);
    }

    private static Grant grant(ResultSet row) throws SQLException {
        return new Grant(
                row.getString(1),
                Role.valueOf(row.getString(2)),
                row.getString(3),
                row.getString(4),
                row.getString(5),
                Instant.ofEpochMilli(row.getLong(6)));
    }
}
