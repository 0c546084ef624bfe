package rebus.server.storage;

import com.zaxxer.hikari.HikariDataSource;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Types;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Runs prepared statements, each durable on its own or all in one transaction. */
final class Sql {
    private static final Object NO_BYTES = new Object();
    private static final String READ_ONLY = "25006";

    interface Row<T> {
        T read(ResultSet row) throws SQLException;
    }

    private interface Work<S, T> {
        T with(S subject) throws SQLException;
    }

    private final HikariDataSource pool;
    private final String preamble;
    private final @Nullable Connection transaction;

    /** The preamble, unless it is empty, is a statement that opens each transaction. */
    Sql(HikariDataSource pool, String preamble) {
        this(pool, preamble, null);
    }

    private Sql(HikariDataSource pool, String preamble, @Nullable Connection transaction) {
        this.pool = pool;
        this.preamble = preamble;
        this.transaction = transaction;
    }

    /** A value for a column of bytes. PostgreSQL needs to be told the type of a null. */
    static Object bytesOrNull(byte @Nullable [] bytes) {
        return bytes == null ? NO_BYTES : bytes;
    }

    <T> List<T> list(String query, Row<T> reader, @Nullable Object... values) {
        return run(false, query, values, statement -> {
            try (ResultSet rows = statement.getResultSet()) {
                List<T> all = new ArrayList<>();
                while (rows.next()) {
                    all.add(reader.read(rows));
                }
                return all;
            }
        });
    }

    <T> Optional<T> first(String query, Row<T> reader, @Nullable Object... values) {
        return list(query, reader, values).stream().findFirst();
    }

    /** Whether any row was changed. */
    boolean change(String command, @Nullable Object... values) {
        return run(true, command, values, statement -> statement.getUpdateCount() > 0);
    }

    void execute(String command, @Nullable Object... values) {
        run(false, command, values, statement -> true);
    }

    <T> T inTransaction(Function<Sql, T> work) {
        return connected(true, connection -> {
            connection.setAutoCommit(false);
            Sql within = new Sql(pool, "", connection);
            if (!preamble.isEmpty()) {
                within.execute(preamble);
            }
            // Closing a pooled connection rolls back what was not committed.
            T result = work.apply(within);
            connection.commit();
            return result;
        });
    }

    /** The preamble is sent with the statement, so the two are one transaction and one round trip. */
    private <T> T run(boolean writes, String text, @Nullable Object[] values, Work<PreparedStatement, T> result) {
        return connected(writes, connection -> {
            try (PreparedStatement statement =
                    connection.prepareStatement(preamble.isEmpty() ? text : preamble + "; " + text)) {
                fill(statement, values);
                statement.execute();
                if (!preamble.isEmpty()) {
                    statement.getMoreResults();
                }
                return result.with(statement);
            }
        });
    }

    private <T> T connected(boolean writes, Work<Connection, T> work) {
        boolean committing = false;
        try {
            if (transaction != null) {
                return work.with(transaction);
            }
            try (Connection connection = pool.getConnection()) {
                committing = writes;
                return work.with(connection);
            }
        } catch (SQLException failure) {
            if (READ_ONLY.equals(failure.getSQLState())) {
                // They lead to a standby. New ones look for the primary again.
                pool.getHikariPoolMXBean().softEvictConnections();
            }
            throw new StorageException(failure, committing && isLostConnection(failure));
        }
    }

    private static boolean isLostConnection(SQLException failure) {
        String state = String.valueOf(failure.getSQLState());
        return state.startsWith("08") || state.startsWith("57P");
    }

    private static void fill(PreparedStatement statement, @Nullable Object[] values) throws SQLException {
        for (int index = 0; index < values.length; index++) {
            if (NO_BYTES.equals(values[index])) {
                statement.setNull(index + 1, Types.BINARY);
            } else {
                statement.setObject(index + 1, values[index]);
            }
        }
    }
}
