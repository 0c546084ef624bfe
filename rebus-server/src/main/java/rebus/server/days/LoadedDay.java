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
import rebus.server.storage.DayStore;
import rebus.server.storage.Head;
import rebus.server.storage.Written;
import rebus.studies.simulation.Simulation;

/**
 * A stored day in memory. Commands are applied one at a time, and nobody sees an outcome before it is durable. Readers take
 * the latest moment, which is immutable.
 */
public final class LoadedDay {
    /** Reading this many outcomes takes a fraction of a second. */
    private static final int ENTRIES_PER_SNAPSHOT = 1000;

    private final ReentrantLock writer = new ReentrantLock(true);
    private final Surroundings around;
    private final Head head;
    private final DayOptions options;
    private final StoredDay origin;
    private final ChangeSignal signal;
    private final Supplier<Optional<Simulation>> simulation;
    private volatile DayVersion stored;
    private volatile DayVersion shown;
    private volatile long snapshotted;
    private volatile int speed;

    /** What every day of a server shares. */
    record Surroundings(DayStore store, Clock clock, Supplier<PluginSetup> pluginSetup) {}

    LoadedDay(
            Surroundings around,
            Head head,
            DayOptions options,
            StoredDay origin,
            DayVersion stored,
            long snapshotted,
            ChangeSignal signal) {
        this.around = around;
        this.head = head;
        this.options = options;
        this.origin = origin;
        this.signal = signal;
        this.simulation = Suppliers.memoize(() -> options.demonstration().map(Demonstration::simulation));
        this.stored = stored;
        this.shown = stored;
        this.snapshotted = snapshotted;
    }

    /** The day after stored outcomes, of which there is at least one. */
    static DayVersion replayed(StoredDay from, List<Written> outcomes, DayOptions options, PluginSetup pluginSetup) {
        StoredDay state;
        try {
            state = from.after(outcomes.stream().map(Written::json).toList());
        } catch (BadInputException damaged) {
            // It is no fault of the caller's input.
            throw new IllegalStateException("a stored outcome cannot be read", damaged);
        }
        LiveDay live = state.restore(pluginSetup.plugins(), pluginSetup.settingsFor(options));
        return new DayVersion(outcomes.get(outcomes.size() - 1).revision(), live);
    }

    /** Its name. */
    public String name() {
        return head.name();
    }

    /** How it is run. */
    public DayOptions options() {
        return options;
    }

    /** The day as it is now. Mere passing of time is not stored until the next command. */
    public DayVersion now() {
        DayVersion latest = stored;
        Optional<ClockTime> time = DayClock.timeOf(origin.day(), around.clock())
                .filter(wall -> wall.compareTo(latest.live().now()) > 0);
        if (time.isEmpty()) {
            return latest;
        }
        DayVersion known = shown;
        if (known.revision() != latest.revision() || !known.live().now().equals(time.get())) {
            known = new DayVersion(latest.revision(), latest.live().at(time.get()));
            shown = known;
        }
        return known;
    }

    /** Applies a command, and returns when its outcome is durable. The command is run again if another server wrote first. */
    public Change apply(Command command, UnaryOperator<LiveDay> effect) {
        return write(command, effect, false);
    }

    /** Adopts what a search found. That is worked out before its turn, and in it only if a command has come between. */
    public Change adopt(Command command, Proposal proposal) {
        DayVersion base = now();
        LiveDay adopted = base.live().adopt(proposal);
        return adopted.equals(base.live())
                ? new Change(base.revision(), adopted, adopted)
                : apply(command, live -> live.equals(base.live()) ? adopted : live.adopt(proposal));
    }

    /** Moves the clock on. On a demonstration, the simulator lives through the time between. */
    public Change advance(Command command, UnaryOperator<ClockTime> target) {
        Optional<Simulation> simulator = simulation.get();
        return apply(command, live -> {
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
    public void play(Command command, int newSpeed) {
        writer.lock();
        try {
            if (newSpeed != speed) {
                // First, so that those who hear the event find it set.
                speed = newSpeed;
                write(command, UnaryOperator.identity(), true);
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

    private Change write(Command command, UnaryOperator<LiveDay> effect, boolean evenIfIdle) {
        writer.lock();
        try {
            Change change = attempt(around.store(), command, effect, evenIfIdle)
                    // Trying again without the lock could lose to a busy server for ever.
                    .or(() -> around.store().exclusively(head.key(), locked -> {
                        readOn(locked);
                        return attempt(locked, command, effect, evenIfIdle);
                    }))
                    .orElseThrow(() -> Days.unknown(name()));
            if (change.revision() > stored.revision()) {
                stored = new DayVersion(change.revision(), change.after());
                signal.ring();
            }
            return change;
        } finally {
            writer.unlock();
        }
    }

    /** Empty if the next revision is taken, or the day is gone. */
    private Optional<Change> attempt(
            DayStore store, Command command, UnaryOperator<LiveDay> effect, boolean evenIfIdle) {
        LiveDay before = now().live();
        LiveDay after = effect.apply(before);
        if (after.equals(before) && !evenIfIdle) {
            return Optional.of(new Change(stored.revision(), before, after));
        }
        long revision = stored.revision() + 1;
        StoredDay from = StoredDay.of(stored.live());
        StoredDay to = StoredDay.of(after);
        byte[] event = command.event(revision, around.clock().instant(), from, to);
        return store.append(head.key(), revision, event, from.outcomeTo(to))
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
                readOn(around.store());
            }
        } finally {
            writer.unlock();
        }
    }

    private void readOn(DayStore store) {
        List<Written> outcomes = store.outcomesAfter(head.key(), stored.revision());
        if (!outcomes.isEmpty()) {
            stored = replayed(
                    StoredDay.of(stored.live()),
                    outcomes,
                    options,
                    around.pluginSetup().get());
        }
    }

    void snapshotIfDue() {
        DayVersion latest = stored;
        if (latest.revision() - snapshotted >= ENTRIES_PER_SNAPSHOT) {
            byte[] whole = origin.outcomeTo(StoredDay.of(latest.live()));
            around.store().snapshot(head.key(), new Written(latest.revision(), whole));
            snapshotted = latest.revision();
        }
    }

    DayVersion stored() {
        return stored;
    }

    long key() {
        return head.key();
    }
}
