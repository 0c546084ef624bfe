package rebus.server.days;

import com.google.common.base.Ticker;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * The host's clock without its brief jumps. A jump is believed once it has lasted a minute, and until then time goes on as
 * the processor counts it. A clock that stands still between readings is being set by a program, and is believed at once.
 */
final class SteadyClock {
    /** A smaller step does a day no harm. */
    private static final Duration JUMP = Duration.ofMinutes(1);

    private static final Duration LASTING = Duration.ofMinutes(1);
    private static final Duration LONGEST_TICK = Duration.ofMillis(50);

    private final Clock host;
    private final Ticker ticker;
    private Reading believed;
    private Reading latest;
    private @Nullable Reading doubted;
    private boolean standsStill;

    private record Reading(Instant shown, long nanos) {
        Duration until(Reading later) {
            return Duration.ofNanos(later.nanos - nanos);
        }

        Instant carriedOnTo(Reading later) {
            return shown.plus(until(later));
        }

        boolean agreesWith(Reading later) {
            return Duration.between(carriedOnTo(later), later.shown).abs().compareTo(JUMP) < 0;
        }
    }

    SteadyClock(Clock host, Ticker ticker) {
        this.host = host;
        this.ticker = ticker;
        believed = new Reading(host.instant(), ticker.read());
        latest = believed;
    }

    synchronized Instant instant() {
        long nanos = ticker.read();
        Reading now = new Reading(host.instant(), nanos);
        if (now.shown.equals(latest.shown)) {
            standsStill |= latest.until(now).compareTo(LONGEST_TICK) > 0;
        } else {
            // The ticker is read again, so that a pause of this thread is not taken for a clock that stands.
            latest = new Reading(now.shown, ticker.read());
        }
        if (!standsStill && !believed.agreesWith(now)) {
            if (doubted == null || !doubted.agreesWith(now)) {
                doubted = now;
            }
            if (doubted.until(now).compareTo(LASTING) < 0) {
                return believed.carriedOnTo(now);
            }
        }
        doubted = null;
        believed = now;
        return now.shown;
    }
}
