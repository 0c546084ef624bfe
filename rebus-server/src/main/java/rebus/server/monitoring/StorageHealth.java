package rebus.server.monitoring;

import com.google.common.util.concurrent.RateLimiter;
import org.jspecify.annotations.Nullable;
import rebus.server.storage.Database;
import rebus.server.storage.StorageException;

/** Tries a write for those who ask whether storage works. Anybody may ask, so callers who come together share one. */
public final class StorageHealth {
    private static final double TRIALS_PER_SECOND = 10;

    private final RateLimiter trials = RateLimiter.create(TRIALS_PER_SECOND);
    private final Database database;
    private long triedNanos = System.nanoTime();
    private @Nullable StorageException failure;

    public StorageHealth(Database database) {
        this.database = database;
    }

    /** Throws {@link StorageException} unless a write works. */
    public void require() {
        long asked = System.nanoTime();
        synchronized (this) {
            if (triedNanos - asked <= 0) {
                trials.acquire();
                triedNanos = System.nanoTime();
                failure = null;
                try {
                    database.requireWritable();
                } catch (StorageException failed) {
                    // A failure may take seconds, and holds for those who came meanwhile.
                    triedNanos = System.nanoTime();
                    failure = failed;
                }
            }
            if (failure != null) {
                throw failure;
            }
        }
    }
}
