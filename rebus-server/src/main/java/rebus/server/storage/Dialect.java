package rebus.server.storage;

import java.util.Map;

/** All in which the two databases differ. */
enum Dialect {
    /** Any write takes the one lock there is. A checkpoint moves erased pages into the file and empties the log. */
    SQLITE(
            "sqlite",
            "UPDATE days SET day_key = day_key WHERE day_key = -?",
            "",
            "PRAGMA wal_checkpoint(TRUNCATE)",
            "SELECT 1",
            Map.of(
                    "journal_mode", "WAL",
                    "synchronous", "FULL",
                    "foreign_keys", "true",
                    "secure_delete", "true",
                    "busy_timeout", "10000")),

    /** An entry waits for a locked day before it claims its revision. The other way round, the two would deadlock. */
    POSTGRESQL(
            "postgresql",
            "SELECT 1 FROM days WHERE day_key = ? FOR UPDATE",
            " FOR KEY SHARE",
            "SELECT 1",
            "SELECT set_config('synchronous_commit', 'on', false) WHERE current_setting('synchronous_commit') = 'off'",
            Map.of("ApplicationName", "rebus", "socketTimeout", "60", "logServerErrorDetail", "false"));

    final String folder;
    final String lockDay;
    final String waitForDay;
    final String afterDeleting;
    final String onConnecting;

    @SuppressWarnings("ImmutableEnumChecker") // Map.of is immutable.
    final Map<String, String> properties;

    Dialect(
            String folder,
            String lockDay,
            String waitForDay,
            String afterDeleting,
            String onConnecting,
            Map<String, String> properties) {
        this.folder = folder;
        this.lockDay = lockDay;
        this.waitForDay = waitForDay;
        this.afterDeleting = afterDeleting;
        this.onConnecting = onConnecting;
        this.properties = properties;
    }
}
