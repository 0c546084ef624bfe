package rebus.server.days;

import com.google.common.base.Suppliers;
import com.google.common.util.concurrent.Uninterruptibles;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import rebus.api.day.ClockTime;
import rebus.api.day.Request;
import rebus.core.live.LiveDay;
import rebus.server.record.StoredDay;
import rebus.server.storage.DayStore;
import rebus.server.storage.Head;
import rebus.studies.simulation.Simulation;

/**
 * A stored day in memory. Commands are applied one at a time, and nobody sees an outcome before it is durable. Readers take
 * the latest version, which is immutable. Whatever may call a plugin runs under the watchdog.
 */
public final class LoadedDay {
    private static final Duration LONGEST_WAIT = Duration.ofMinutes(1);

    /** A day that is further ahead of the wall clock was stored while the host's clock was wrong. */
    private static final Duration SKEW = Duration.ofMinutes(2);

    private final ReentrantLock writer = new ReentrantLock(true);
    private final DayServices services;
    private final Head head;
    private final DayOptions options;
    private final DayLog log;
    private final Optional<DayClock> clock;
    private final ChangeSignal signal;
    private final Supplier<Optional<Simulation>> simulation;
    private volatile DayVersion stored;
    private volatile Shown shown;
    private volatile int speed;

    /** A stored version, and the same at the time that was last asked for. */
    private record Shown(DayVersion stored, DayVersion moved) {}

    LoadedDay(DayServices services, Head head, DayOptions options, DayLog log, DayVersion stored, ChangeSignal signal) {
        this.services = services;
        this.head = head;
        this.options = options;
        this.log = log;
        this.clock = DayClock.of(stored.live().day(), options);
        this.signal = signal;
        this.simulation = Suppliers.memoize(() -> options.demonstration().map(Demonstration::simulation));
        this.stored = stored;
        this.shown = new Shown(stored, stored);
    }

    /** Its name. */
    public String name() {
        return head.name();
    }

    /** How it is run. */
    public DayOptions options() {
        return options;
    }

    /** Empty unless it follows the wall clock. */
    public Optional<DayClock> clock() {
        return clock;
    }

    /** False while the wall clock has not reached the day's date. */
    public boolean hasBegun() {
        return clock.map(own -> own.hasBegunAt(services.clock().instant())).orElse(true);
    }

    /** The day after its last command, without the time that has passed since. */
    public DayVersion stored() {
        return stored;
    }

    /** The day as it is now. Mere passing of time is not stored until the next command. */
    public DayVersion now() {
        DayVersion latest = stored;
        if (clock.isEmpty() || latest.live().isClosed()) {
            return latest;
        }
        Instant instant = services.clock().instant();
        ClockTime time = clock.get().timeAt(instant);
        ClockTime reached = latest.live().now();
        // A host's clock that is before the day was made is the wrong one of the two.
        boolean goesBack = time.plus(SKEW).compareTo(reached) < 0 && !instant.isBefore(head.created());
        if (time.compareTo(reached) <= 0 && !goesBack) {
            return latest;
        }
        Shown known = shown;
        if (!known.stored.equals(latest) || !known.moved.live().now().equals(time)) {
            LiveDay live = latest.live();
            known = new Shown(latest, latest.with(watched(() -> goesBack ? rewound(live, time) : live.at(time))));
            shown = known;
        }
        return known.moved;
    }

    private LiveDay rewound(LiveDay live, ClockTime time) {
        return services.pluginSetup().get().restore(StoredDay.of(live).rewoundTo(time), options);
    }

    /** Works something out from the day as it is now. */
    public <T> T read(Function<DayVersion, T> view) {
        return watched(() -> view.apply(now()));
    }

    /** Runs work that may call plugins, and gives it up if one does not return. */
    public <T> T watched(Supplier<T> work) {
        return services.watchdog().run(Duration.ZERO, work);
    }

    /** Its past. */
    public DayHistory history() {
        return log.history();
    }

    /** Applies a command, and returns when its outcome is durable. The command is run again if another server wrote first. */
    public Change apply(Command command, UnaryOperator<LiveDay> effect) {
        return update(command, version -> version.with(effect.apply(version.live())));
    }

    /** The same, for a command that also reads or changes the notes. */
    public Change update(Command command, UnaryOperator<DayVersion> effect) {
        return locked(() -> write(command, effect, false));
    }

    /** Moves the clock on. On a demonstration, the simulator lives through the time between. */
    public Change advance(Command command, UnaryOperator<ClockTime> target) {
        Optional<Simulation> simulator = simulation.get();
        return apply(command, live -> {
            ClockTime time = target.apply(live.now());
            return simulator.isPresent() && time.compareTo(live.now()) > 0
                    ? withCallersTold(live, simulator.get().advance(live, time))
                    : live.at(time);
        });
    }

    /** A simulated caller hears the answer as a real one does. */
    private static LiveDay withCallersTold(LiveDay before, LiveDay after) {
        List<Request> requests = after.day().requests();
        LiveDay live = after;
        for (int index = before.day().requests().size(); after.isPublished() && index < requests.size(); index++) {
            live = live.markTold(requests.get(index).id());
        }
        return live;
    }

    /** How many of a demonstration's seconds pass in a real one. */
    public int speed() {
        return speed;
    }

    /** Sets a demonstration's speed on this server, and tells those who follow the day. */
    public void play(Command command, int newSpeed) {
        try {
            locked(() -> {
                boolean changes = newSpeed != speed;
                // First, so that those who hear the event find it set.
                speed = newSpeed;
                return write(command, UnaryOperator.identity(), changes);
            });
        } catch (RuntimeException notStored) {
            halt();
            throw notStored;
        }
    }

    void halt() {
        speed = 0;
    }

    private <T> T locked(Supplier<T> work) {
        if (!Uninterruptibles.tryLockUninterruptibly(writer, LONGEST_WAIT)) {
            throw new DayBusyException();
        }
        try {
            return work.get();
        } finally {
            writer.unlock();
        }
    }

    private record Attempt(Change change, DayVersion stored) {}

    private Change write(Command command, UnaryOperator<DayVersion> effect, boolean evenIfIdle) {
        Function<DayStore, Optional<Attempt>> attempt = store -> attempt(store, command, effect, evenIfIdle);
        // Trying again without the database's lock could lose to a busy server for ever.
        Supplier<Optional<Attempt>> afterOthers = () -> services.store()
                .exclusively(head.key(), locked -> readOn(locked) ? attempt.apply(locked) : Optional.empty());
        Attempt done = attempt.apply(services.store())
                .or(afterOthers)
                .or(() -> {
                    publish(log.recover(stored));
                    return afterOthers.get();
                })
                .orElseThrow(() -> Days.unknown(name()));
        publish(done.stored);
        return done.change;
    }

    /** Empty if storage has gone on, or has lost the version that this server has. */
    private Optional<Attempt> attempt(
            DayStore store, Command command, UnaryOperator<DayVersion> effect, boolean evenIfIdle) {
        DayVersion before = now();
        DayVersion after = watched(() -> effect.apply(before));
        if (after.equals(before) && !evenIfIdle) {
            return Optional.of(new Attempt(new Change(before.revision(), false, before.live(), after.live()), stored));
        }
        return log.append(store, stored, command, after)
                .map(next -> new Attempt(new Change(next.revision(), true, before.live(), after.live()), next));
    }

    /** Brings the day in line with storage, which a moment ago stood at this head. */
    void catchUp(Head seen) {
        DayVersion known = stored;
        boolean level = seen.revision() == known.revision() && seen.stamp() == known.stamp();
        // A head that is behind was usually read just before a command of this server.
        if (level
                || (seen.revision() < known.revision()
                        && services.store().holds(head.key(), known.revision(), known.stamp()))) {
            return;
        }
        locked(() -> {
            if (seen.stamp() != stored.stamp() || seen.revision() != stored.revision()) {
                if (!readOn(services.store())) {
                    publish(log.recover(stored));
                }
            }
            return stored;
        });
    }

    private boolean readOn(DayStore store) {
        Optional<DayVersion> latest = log.readOn(store, stored);
        latest.ifPresent(this::publish);
        return latest.isPresent();
    }

    private void publish(DayVersion version) {
        if (!version.equals(stored)) {
            stored = version;
            signal.raise();
        }
    }

    /** Stores it as a new day, after the database has lost it altogether. */
    void storeAgain() {
        Optional<Head> unused = log.storeAgain(stored);
    }

    void snapshotIfDue() {
        log.snapshotIfDue(stored);
    }

    Head head() {
        return head;
    }
}
