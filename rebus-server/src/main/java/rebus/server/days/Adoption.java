package rebus.server.days;

import java.time.Duration;
import java.util.Optional;
import rebus.core.live.LiveDay;
import rebus.core.live.Proposal;

/**
 * Brings what a search found into a day without keeping its commands waiting. The result is worked out while they go on, and
 * again if one has come between. Only if that keeps happening, and it is quick, is it worked out under the day's lock.
 */
public final class Adoption {
    private static final int TRIES = 3;

    /** No further try is begun after this long, since the search's time is up. */
    private static final Duration TRYING = Duration.ofMillis(150);

    private static final Duration LONGEST_UNDER_LOCK = Duration.ofSeconds(1);

    private final LoadedDay day;
    private final Command command;
    private final Proposal proposal;
    private Duration lastTry = Duration.ZERO;

    public Adoption(LoadedDay day, Command command, Proposal proposal) {
        this.day = day;
        this.command = command;
        this.proposal = proposal;
    }

    /** Returns when the outcome is durable, or throws {@link DayBusyException}. */
    public Change complete() {
        return betweenCommands().orElseGet(this::underLock);
    }

    /** Empty if another command came first each time. */
    Optional<Change> betweenCommands() {
        long end = System.nanoTime() + TRYING.toNanos();
        for (int tries = 0; tries == 0 || (tries < TRIES && System.nanoTime() - end < 0); tries++) {
            long began = System.nanoTime();
            DayVersion base = day.now();
            LiveDay adopted = day.watched(() -> base.live().adopt(proposal));
            lastTry = Duration.ofNanos(System.nanoTime() - began);
            if (adopted.equals(base.live())) {
                return Optional.of(new Change(base.revision(), false, adopted, adopted));
            }
            if (day.stored().hasEntryOf(base)) {
                Change change = day.update(command, now -> now.hasEntryOf(base) ? now.with(adopted) : now);
                if (change.isNew()) {
                    return Optional.of(change);
                }
            }
        }
        return Optional.empty();
    }

    /** After {@link #betweenCommands}, which shows how long it takes. */
    Change underLock() {
        return lastTry.compareTo(LONGEST_UNDER_LOCK) < 0
                ? day.apply(command, live -> live.adopt(proposal))
                : betweenCommands().orElseThrow(DayBusyException::new);
    }
}
