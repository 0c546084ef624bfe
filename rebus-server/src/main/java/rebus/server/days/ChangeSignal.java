package rebus.server.days;

import java.time.Duration;
import java.util.concurrent.Phaser;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/** Wakes those who follow a day when this server changes it. */
public final class ChangeSignal {
    private final Phaser changes = new Phaser(1);

    /** Note this before looking at the day, so that no change is missed. */
    public int count() {
        return changes.getPhase();
    }

    /** Waits until the count has moved on from this, or for a while. */
    public void await(int count, Duration atMost) throws InterruptedException {
        try {
            changes.awaitAdvanceInterruptibly(count, atMost.toNanos(), TimeUnit.NANOSECONDS);
        } catch (TimeoutException quiet) {
            // Another server may have changed the day, so the caller looks all the same.
        }
    }

    synchronized void raise() {
        changes.arrive();
    }
}
