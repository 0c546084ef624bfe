package rebus.server.access;

import com.google.common.base.Ticker;
import com.google.common.cache.CacheBuilder;
import com.google.common.cache.CacheLoader;
import com.google.common.cache.LoadingCache;

/** Allows each caller a burst of calls, and a steady rate after it. */
public final class RateLimit {
    private static final int MOST_CALLERS = 10_000;
    private static final double NANOS_PER_SECOND = 1e9;

    private final int burst;
    private final int perSecond;
    private final Ticker ticker;
    private final LoadingCache<String, Allowance> allowances;

    public RateLimit(int burst, int perSecond, Ticker ticker) {
        this.burst = burst;
        this.perSecond = perSecond;
        this.ticker = ticker;
        this.allowances = CacheBuilder.newBuilder().maximumSize(MOST_CALLERS).build(CacheLoader.from(Allowance::new));
    }

    /** Counts a call, and says whether it is within the limit. */
    public boolean allows(String caller) {
        return allowances.getUnchecked(caller).spend();
    }

    private final class Allowance {
        private double calls = burst;
        private long counted = ticker.read();

        synchronized boolean spend() {
            long now = ticker.read();
            calls = Math.min(burst, calls + (now - counted) / NANOS_PER_SECOND * perSecond);
            counted = now;
            if (calls < 1) {
                return false;
            }
            calls--;
            return true;
        }
    }
}
