package rebus.server.days;

import com.google.common.base.Suppliers;
import java.time.Clock;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import rebus.api.BadInputException;
import rebus.api.day.ClockTime;
import rebus.core.live.LiveDay;
import rebus.core.live.Proposal;
import rebus.server.record.StoredDay;
import rebus.server.storage.Head;
import rebus.server.storage.Journal;
import rebus.server.storage.Written;
import rebus.studies.simulation.Simulation;

/**
 * A stored day in memory. Commands are applied one at a time, and nobody sees an outcome before it is durable. Readers take
 * the latest moment, which is immutable.
 */
public final class OpenDay {
    /** Reading this many outcomes takes a fraction of a second. */
    private static final int ENTRIES_PER_SNAPSHOT = 1000;

    private final ReentrantLock writer = new ReentrantLock(true);
    private final Surroundings around;
    private final Head head;
    private final Setup setup;
    private final StoredDay origin;
    private final Bell bell;
    private final Supplier<Optional<Simulation>> simulation;
    private volatile Moment stored;
    private volatile Moment shown;
    private volatile long snapshotted;
    private volatile int speed;

    /** What every day of a server shares. */
    record Surroundings(Journal journal, Clock clock, Supplier<Equipment> equipment) {}

    OpenDay(Surroundings around, Head head, Setup setup, StoredDay origin, Moment stored, long snapshotted, Bell bell) {
        this.around = around;
        this.head = head;
        this.setup = setup;
        this.origin = origin;
        this.bell = bell;
        this.simulation = Suppliers.memoize(() -> setup.demonstration().map(Demonstration::simulation));
        this.stored = stored;
        this.shown = stored;
        this.snapshotted = snapshotted;
    }

    /** The day after stored outcomes, of which there is at least one. */
    static Moment replayed(StoredDay from, List<Written> outcomes, Setup setup, Equipment equipment) {
        StoredDay state;
        try {
            state = from.after(outcomes.stream().map(Written::json).toList());
        } catch (BadInputException damaged) {
            // It is no fault of the caller's input.
            throw new IllegalStateException("a stored outcome cannot be read", damaged);
        }
        LiveDay live = state.restore(equipment.plugins(), equipment.settingsFor(setup));
        return new Moment(outcomes.get(outcomes.size() - 1).revision(), live);
    }

    /** Its name. */
    public String name() {
        return head.name();
    }

    /** How it is run. */
    public Setup setup() {
        return setup;
    }

    /** The day as it is now. Mere passing of time is not stored until the next command. */
    public Moment now() {
        Moment latest = stored;
        Optional<ClockTime> time = WallClock.timeOf(origin.day(), around.clock())
                .filter(wall -> wall.compareTo(latest.live().now()) > 0);
        if (time.isEmpty()) {
            return latest;
        }
        Moment known = shown;
        if (known.revision() != latest.revision() || !known.live().now().equals(time.get())) {
            known = new Moment(latest.revision(), latest.live().at(time.get()));
            shown = known;
        }
        return known;
    }

    /** Applies a command, and returns when its outcome is durable. The command is run again if another server wrote first. */
    public Change apply(Deed deed, UnaryOperator<LiveDay> command) {
        return write(deed, command, false);
    }

    /** Adopts what a search found. That is worked out before its turn, and in it only if a command has come between. */
    public Change adopt(Deed deed, Proposal proposal) {
        Moment base = now();
        LiveDay adopted = base.live().adopt(proposal);
        return adopted.equals(base.live())
                ? new Change(base.revision(), adopted, adopted)
                : apply(deed, live -> live.equals(base.live()) ? adopted : live.adopt(proposal));
    }

    /** Moves the clock on. On a demonstration, the simulator lives through the time between. */
    public Change advance(Deed deed, UnaryOperator<ClockTime> target) {
        Optional<Simulation> simulator = simulation.get();
        return apply(deed, live -> {
            ClockTime time = target.apply(live.now());
            return simulator.isPresent() && time.compareTo(live.now()) > 0
                    ? simulator.get().advance(live, time)
                    : live.at(time);
        });
    }

    /** How many of a demonstration's seconds pass in a real one. */
    public int speed() {
        return speed;
    }

    /** Sets a demonstration's speed on this server, and tells those who follow the day. */
    public void play(Deed deed, int newSpeed) {
        writer.lock();
        try {
            if (newSpeed != speed) {
                // First, so that those who hear the event find it set.
                speed = newSpeed;
                write(deed, UnaryOperator.identity(), true);
            }
        } catch (RuntimeException notStored) {
            halt();
            throw notStored;
        } finally {
            writer.unlock();
        }
    }

    void halt() {
        speed = 0;
    }

    private Change write(Deed deed, UnaryOperator<LiveDay> command, boolean evenIfIdle) {
        writer.lock();
        try {
            Change change = attempt(around.journal(), deed, command, evenIfIdle)
                    // Trying again without the lock could lose to a busy server for ever.
                    .or(() -> around.journal().exclusively(head.key(), locked -> {
                        readOn(locked);
                        return attempt(locked, deed, command, evenIfIdle);
                    }))
                    .orElseThrow(() -> Days.unknown(name()));
            if (change.revision() > stored.revision()) {
                stored = new Moment(change.revision(), change.after());
                bell.ring();
            }
            return change;
        } finally {
            writer.unlock();
        }
    }

    /** Empty if the next revision is taken, or the day is gone. */
    private Optional<Change> attempt(Journal journal, Deed deed, UnaryOperator<LiveDay> command, boolean evenIfIdle) {
        LiveDay before = now().live();
        LiveDay after = command.apply(before);
        if (after.equals(before) && !evenIfIdle) {
            return Optional.of(new Change(stored.revision(), before, after));
        }
        long revision = stored.revision() + 1;
        StoredDay from = StoredDay.of(stored.live());
        StoredDay to = StoredDay.of(after);
        byte[] event = deed.event(revision, around.clock().instant(), from, to);
        return journal.append(head.key(), revision, event, from.outcomeTo(to))
                ? Optional.of(new Change(revision, before, after))
                : Optional.empty();
    }

    /** Takes in what other servers have stored, if the day is known to have come this far. */
    void catchUp(long revision) {
        if (revision <= stored.revision()) {
            return;
        }
        writer.lock();
        try {
            if (revision > stored.revision()) {
                readOn(around.journal());
            }
        } finally {
            writer.unlock();
        }
    }

    private void readOn(Journal journal) {
        List<Written> outcomes = journal.outcomesAfter(head.key(), stored.revision());
        if (!outcomes.isEmpty()) {
            stored = replayed(
                    StoredDay.of(stored.live()),
                    outcomes,
                    setup,
                    around.equipment().get());
        }
    }

    void snapshotIfDue() {
        Moment latest = stored;
        if (latest.revision() - snapshotted >= ENTRIES_PER_SNAPSHOT) {
            byte[] whole = origin.outcomeTo(StoredDay.of(latest.live()));
            around.journal().snapshot(head.key(), new Written(latest.revision(), whole));
            snapshotted = latest.revision();
        }
    }

    Moment stored() {
        return stored;
    }

    long key() {
        return head.key();
    }
}
