package rebus.server.storage;

import java.util.Map;

/** All in which the two databases differ. */
@SuppressWarnings("ImmutableEnumChecker") // Map.of is immutable.
enum Dialect {
    /** Any write takes the one lock there is. A checkpoint moves erased pages into the file and empties the log. */
    SQLITE(
            Map.of("countedKey", "INTEGER PRIMARY KEY AUTOINCREMENT", "bytes", "BLOB"),
            "UPDATE days SET day_key = day_key WHERE day_key = -?",
            "",
            "PRAGMA wal_checkpoint(TRUNCATE)",
            "",
            Map.of(
                    "journal_mode", "WAL",
                    "synchronous", "FULL",
                    "foreign_keys", "true",
                    "secure_delete", "true",
                    "busy_timeout", "5000")),

    /**
     * An entry waits for a locked day before it claims its revision. The other way round, the two would deadlock.
     *
     * <p>Behind PgBouncer each transaction may get another session, so nothing is set or prepared for longer than one. A server
     * that freezes in a transaction is thrown out, which frees its day.
     */
    POSTGRESQL(
            Map.of("countedKey", "BIGINT GENERATED ALWAYS AS IDENTITY PRIMARY KEY", "bytes", "BYTEA"),
            "SELECT 1 FROM days WHERE day_key = ? FOR UPDATE",
            " FOR KEY SHARE",
            "SELECT 1",
            """
            SELECT set_config('lock_timeout', '5s', true), set_config('idle_in_transaction_session_timeout', '60s', true),
            CASE WHEN current_setting('synchronous_commit') = 'off' THEN set_config('synchronous_commit', 'on', true) END
            """,
            Map.of(
                    "ApplicationName", "rebus",
                    "socketTimeout", "60",
                    "logServerErrorDetail", "false",
                    "prepareThreshold", "0",
                    "targetServerType", "preferPrimary"));

    /** For the placeholders in migrations. */
    final Map<String, String> types;

    final String lockDay;
    final String waitForDay;
    final String afterDeleting;
    final String preamble;
    final Map<String, String> properties;

    Dialect(
            Map<String, String> types,
            String lockDay,
            String waitForDay,
            String afterDeleting,
            String preamble,
            Map<String, String> properties) {
        this.types = types;
        this.lockDay = lockDay;
        this.waitForDay = waitForDay;
        this.afterDeleting = afterDeleting;
        this.preamble = preamble;
        this.properties = properties;
    }

    /** The condition that a column of bytes holds those of the next parameter. */
    String holds(String column) {
        return (this == SQLITE ? "instr(" + column + ", ?)" : "position(? in " + column + ")") + " > 0";
    }

    /** Gives the bytes that the tables take. */
    String size() {
        return this == SQLITE
                ? "SELECT page_count * page_size FROM pragma_page_count(), pragma_page_size()"
                : "SELECT SUM(pg_total_relation_size(oid)) FROM pg_class"
                        + " WHERE relkind = 'r' AND relnamespace = to_regnamespace(quote_ident(current_schema()))";
    }
}
