package rebus.core.search;

import java.util.Arrays;
import rebus.core.insertion.Schedule;
import rebus.core.problem.Nodes;
import rebus.core.route.Tour;

/** The changes of one step, which can be kept or undone in a time that does not grow with the day. */
final class Trial {
    private final Schedule schedule;
    private double dearestUse = Double.POSITIVE_INFINITY;
    private boolean mayHire = true;
    private int[] slots = new int[32];
    private Tour[] before = new Tour[32];
    private int count;

    Trial(Schedule schedule) {
        this.schedule = schedule;
    }

    Schedule schedule() {
        return schedule;
    }

    /** Keeps steps from opening a route whose use costs more than this, or from hiring. */
    void forbidAbove(double useCost, boolean hiresAllowed) {
        dearestUse = useCost;
        mayHire = hiresAllowed;
    }

    boolean mayHire() {
        return mayHire;
    }

    /** Whether a step may put requests in a slot. One that it has just emptied can be filled again. */
    boolean mayUse(int slot) {
        Tour tour = schedule.tour(slot);
        return !tour.isIdle() || tour.shift.carrier.useCost <= dearestUse || isTouched(slot);
    }

    /** The slot that a request is in now, or {@link Schedule#UNSERVED}. */
    int slotOf(int request) {
        int slot = schedule.slotOf(request);
        if (slot == Schedule.UNSERVED || !isTouched(slot)) {
            return slot;
        }
        for (int index = 0; index < count; index++) {
            if (schedule.tour(slots[index]).positionOf(Nodes.pickup(request)) >= 0) {
                return slots[index];
            }
        }
        return Schedule.UNSERVED;
    }

    int touched() {
        return count;
    }

    int touchedSlot(int index) {
        return slots[index];
    }

    void put(int slotOrNew, Tour tour) {
        int slot = schedule.slotFor(slotOrNew);
        Tour old = schedule.swap(slot, tour);
        if (isTouched(slot)) {
            return;
        }
        if (count == slots.length) {
            slots = Arrays.copyOf(slots, 2 * count);
            before = Arrays.copyOf(before, 2 * count);
        }
        slots[count] = slot;
        before[count++] = old;
    }

    boolean isTouched(int slot) {
        for (int index = 0; index < count; index++) {
            if (slots[index] == slot) {
                return true;
            }
        }
        return false;
    }

    /** The change in cost so far. */
    double change() {
        double change = 0;
        for (int index = 0; index < count; index++) {
            change += schedule.tour(slots[index]).cost() - before[index].cost();
        }
        return change;
    }

    /** Whether as many routes are driven as before, and as many requests go by taxi. Other changes can be of another scale. */
    boolean isOrdinary() {
        int routes = 0;
        int byTaxi = 0;
        for (int index = 0; index < count; index++) {
            Tour now = schedule.tour(slots[index]);
            routes += (now.isIdle() ? 0 : 1) - (before[index].isIdle() ? 0 : 1);
            byTaxi += now.shift.carrier.isTaxi ? now.requests - before[index].requests : 0;
        }
        return routes == 0 && byTaxi == 0;
    }

    void keep() {
        for (int index = 0; index < count; index++) {
            schedule.release(slots[index], before[index]);
        }
        for (int index = 0; index < count; index++) {
            schedule.claim(slots[index]);
        }
        count = 0;
    }

    void undo() {
        while (count > 0) {
            count--;
            schedule.swap(slots[count], before[count]);
        }
    }
}
