package rebus.server.storage;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;

/** Runs prepared statements, each durable on its own or all in one transaction. */
final class Sql {
    interface Row<T> {
        T read(ResultSet row) throws SQLException;
    }

    private interface Work<T> {
        T with(Connection connection) throws SQLException;
    }

    private final DataSource pool;
    private final @Nullable Connection transaction;

    Sql(DataSource pool) {
        this(pool, null);
    }

    private Sql(DataSource pool, @Nullable Connection transaction) {
        this.pool = pool;
        this.transaction = transaction;
    }

    <T> List<T> list(String query, Row<T> reader, @Nullable Object... values) {
        return run(false, connection -> {
            try (PreparedStatement statement = connection.prepareStatement(query);
                    ResultSet rows = filled(statement, values).executeQuery()) {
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
        return run(true, connection -> {
            try (PreparedStatement statement = connection.prepareStatement(command)) {
                return filled(statement, values).executeUpdate() > 0;
            }
        });
    }

    void execute(String command, @Nullable Object... values) {
        run(false, connection -> {
            try (PreparedStatement statement = connection.prepareStatement(command)) {
                return filled(statement, values).execute();
            }
        });
    }

    <T> T inTransaction(Function<Sql, T> work) {
        return run(true, connection -> {
            connection.setAutoCommit(false);
            // Closing a pooled connection rolls back what was not committed.
            T result = work.apply(new Sql(pool, connection));
            connection.commit();
            return result;
        });
    }

    private <T> T run(boolean writes, Work<T> work) {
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
            throw new StorageException(failure, committing && isLostConnection(failure));
        }
    }

    private static boolean isLostConnection(SQLException failure) {
        String state = String.valueOf(failure.getSQLState());
        return state.startsWith("08") || state.startsWith("57P");
    }

    private static PreparedStatement filled(PreparedStatement statement, @Nullable Object[] values)
            throws SQLException {
        for (int index = 0; index < values.length; index++) {
            statement.setObject(index + 1, values[index]);
        }
        return statement;
    }
}
