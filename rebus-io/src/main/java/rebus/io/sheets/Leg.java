package rebus.io.sheets;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One ride in a sheet: that of a row, or the return that a row asks for. */
final class Leg {
    private final Row row;
    private final boolean isMade;
    private Row timed;
    private @Nullable Leg previous;
    private boolean isReturn;
    private boolean isOnNextDate;

    Leg(Row row, boolean isMade) {
        this.row = row;
        this.timed = row;
        this.isMade = isMade;
    }

    /** Its row, in which a return has its places the other way round. */
    Row row() {
        return row;
    }

    /** The row that gives its time, which for a return may be that of the way out. */
    Row timed() {
        return timed;
    }

    void timeBy(Row other) {
        timed = other;
    }

    /** Whether it has no row of its own. */
    boolean isMade() {
        return isMade;
    }

    /** The same rider's leg that ends where this one starts. */
    Optional<Leg> previous() {
        return Optional.ofNullable(previous);
    }

    void follow(Leg other) {
        previous = other;
    }

    /** Whether it takes the rider back, by its places or by what its row says. */
    boolean isReturn() {
        return isReturn;
    }

    void markAsReturn() {
        isReturn = true;
    }

    /** Whether the rider has had a ride before it. Exports fill the times of such a leg with what is not its own. */
    boolean isLater() {
        return isReturn || previous != null;
    }

    /** Whether it is written under the date after its service day. */
    boolean isOnNextDate() {
        return isOnNextDate;
    }

    void markAsOnNextDate() {
        isOnNextDate = true;
    }
}
