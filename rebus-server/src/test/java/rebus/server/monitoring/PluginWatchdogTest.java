package rebus.server.monitoring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.util.concurrent.Uninterruptibles;
import java.time.Duration;
import java.util.concurrent.CountDownLatch;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import rebus.api.plugin.CostContext;
import rebus.api.plugin.CostTerm;
import rebus.api.plugin.DeclaredPlugin;
import rebus.core.Plugins;

class PluginWatchdogTest {
    private static final Duration PATIENCE = Duration.ofMillis(100);

    private final PluginWatchdog watchdog = new PluginWatchdog(PATIENCE);
    private final Waiter plugin = new Waiter();

    private static final class Waiter extends DeclaredPlugin implements CostTerm {
        final CountDownLatch released = new CountDownLatch(1);

        Waiter() {
            super("waiter", "Waits.");
        }

        @Override
        public void bind(CostContext context) {}

        boolean await(Duration time) {
            return Uninterruptibles.awaitUninterruptibly(released, time);
        }
    }

    @BeforeEach
    void learn() {
        watchdog.learn(Plugins.none().with(plugin));
    }

    @AfterEach
    void release() {
        plugin.released.countDown();
        watchdog.close();
    }

    @Test
    void aPluginIsNamedThoughItHangsOnAHelperOfASearch() {
        Thread helper = new Thread(() -> plugin.await(Duration.ofMinutes(1)), "rebus-search");
        helper.start();

        assertThatThrownBy(() -> watchdog.run(Duration.ZERO, () -> {
                    Uninterruptibles.joinUninterruptibly(helper);
                    return 0;
                }))
                .hasMessageContaining("waiter");
        assertThat(watchdog.stuck()).singleElement().asString().startsWith("waiter");
    }

    @Test
    void workThatIsWithinItsAllowanceIsLeftAlone() {
        assertThat(watchdog.run(Duration.ofMinutes(1), () -> plugin.await(PATIENCE.multipliedBy(3))))
                .isFalse();
        assertThat(watchdog.stuck()).isEmpty();
    }
}
