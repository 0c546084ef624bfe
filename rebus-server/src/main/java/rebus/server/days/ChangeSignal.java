package rebus.server.days;

import java.time.Duration;
import java.util.concurrent.Phaser;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/** Wakes those who follow a day when this server changes it. */
public final class ChangeSignal {
    private final Phaser rings = new Phaser(1);

    /** Note this before looking at the day, so that no ring is missed. */
    public int rung() {
        return rings.getPhase();
    }

    /** Waits until it has rung again, or for a while. */
    public void await(int rung, Duration atMost) throws InterruptedException {
        try {
            rings.awaitAdvanceInterruptibly(rung, atMost.toNanos(), TimeUnit.NANOSECONDS);
        } catch (TimeoutException quiet) {
            // Another server may have changed the day, so the caller looks all the same.
        }
    }

    synchronized void ring() {
        rings.arrive();
    }
}
