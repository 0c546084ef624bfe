package rebus.server.days;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Ticker;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.time.ZoneOffset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SteadyClockTest {
    private static final Instant START = Instant.parse("2027-03-01T08:00:00Z");

    private long seconds;
    private Instant host = START;
    private final InstantSource source = () -> host;
    private final SteadyClock clock = new SteadyClock(source.withZone(ZoneOffset.UTC), new Ticker() {
        @Override
        public long read() {
            return Duration.ofSeconds(seconds).toNanos();
        }
    });

    @ParameterizedTest
    @ValueSource(longs = {120, 6 * 3600, 400 * 86_400, -3600, -50L * 365 * 86_400})
    void aJumpForAMomentIsPassedOver(long jump) {
        for (long error : new long[] {0, jump, jump, jump, 0, jump, jump, 2 * jump, 2 * jump, 0}) {
            assertThat(after(20, error)).isEqualTo(START.plusSeconds(seconds));
        }
    }

    @Test
    void aJumpThatLastsIsFollowed() {
        assertThat(after(1, 3600)).isEqualTo(START.plusSeconds(1));
        assertThat(after(59, 3600)).isEqualTo(START.plusSeconds(60));
        assertThat(after(1, 3600)).isEqualTo(host);
    }

    @Test
    void aClockThatAProgramSetsIsFollowedAtOnce() {
        assertThat(after(1, -1)).isEqualTo(START);
        assertThat(after(1, 3600)).isEqualTo(host);
    }

    private Instant after(long passed, long error) {
        seconds += passed;
        host = START.plusSeconds(seconds + error);
        return clock.instant();
    }
}
