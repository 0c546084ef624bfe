package rebus.server.access;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Ticker;
import java.time.Duration;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RateLimitTest {
    private Duration now = Duration.ZERO;
    private final RateLimit limit = new RateLimit(20, 4, new Ticker() {
        @Override
        public long read() {
            return now.toNanos();
        }
    });

    @Test
    void aBurstIsFollowedByTheSteadyRate() {
        assertThat(allowedOfAHundred("a")).isEqualTo(20);
        now = now.plusMillis(1500);
        assertThat(allowedOfAHundred("a")).isEqualTo(6);
    }

    @Test
    void idlenessSavesUpOneBurstAtMost() {
        allowedOfAHundred("a");
        now = now.plusHours(1);
        assertThat(allowedOfAHundred("a")).isEqualTo(20);
    }

    @Test
    void callersAreCountedApart() {
        allowedOfAHundred("a");
        assertThat(allowedOfAHundred("b")).isEqualTo(20);
    }

    private long allowedOfAHundred(String caller) {
        return IntStream.range(0, 100).filter(call -> limit.allows(caller)).count();
    }
}
