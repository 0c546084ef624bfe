package rebus.core.search;

import java.util.Arrays;
import rebus.core.insertion.Choices;
import rebus.core.insertion.LastResort;
import rebus.core.insertion.Schedule;
import rebus.core.insertion.Snapshot;
import rebus.core.problem.Nodes;
import rebus.core.problem.Problem;
import rebus.core.route.Tour;

/** The changes of one step, which can be kept or undone in a time that does not grow with the day. It also says what a step may touch. */
final class StepChanges {
    /** What one more ride of {@link LastResort} counts as: more than any cost. */
    static final double LAST_RESORT = 1e200;

    private final Problem problem;
    private final Schedule schedule;
    private final RoutePool kept;
    private Subproblem subproblem;
    private double dearestUse = Double.POSITIVE_INFINITY;
    private int[] slots = new int[32];
    private Tour[] before = new Tour[32];
    private int count;
    private int moreLastResorts;

    /** The change in what belongs to no one route: the cost of totals and of declined requests. */
    private double sharedChange;

    /** By slot: the edition of its tour (see {@link Choices}), negated while the step has changed it. */
    private long[] editions = new long[0];

    private long lastEdition;

    /** The tours of steps that are kept go to the route pool. */
    StepChanges(Problem problem, Schedule schedule, RoutePool kept) {
        this.problem = problem;
        this.schedule = schedule;
        this.kept = kept;
        subproblem = Subproblem.whole(problem);
        numberNewSlots();
    }

    Schedule schedule() {
        return schedule;
    }

    Subproblem subproblem() {
        return subproblem;
    }

    void restore(Snapshot snapshot, Subproblem within) {
        subproblem = within;
        dearestUse = Double.POSITIVE_INFINITY;
        editions = Arrays.copyOf(
                editions, Math.min(editions.length, snapshot.tours().size()));
        for (int slot = 0; slot < editions.length; slot++) {
            if (schedule.tour(slot) != snapshot.tours().get(slot)) {
                editions[slot] = ++lastEdition;
            }
        }
        schedule.restore(snapshot.tours());
        numberNewSlots();
    }

    /** Until the next {@link #restore}, no step hires a taxi or opens a route whose use costs more than this. */
    void doWithout(double useCost) {
        dearestUse = useCost;
    }

    boolean mayHire() {
        return subproblem.mayHire() && dearestUse == Double.POSITIVE_INFINITY;
    }

    /** Whether a step may put requests in a slot. A shift that it has just emptied can be filled again. */
    boolean mayUse(int slot) {
        Tour tour = schedule.tour(slot);
        return subproblem.hasSlot(slot)
                && tour.isOpen()
                && (!tour.isIdle() || tour.shift.carrier.useCost <= dearestUse || isTouched(slot));
    }

    /** The slot that a request is in now; {@link Schedule#UNSERVED} if it is in none of the subproblem. */
    int slotOf(int request) {
        int slot = subproblem.hasRequest(request) ? schedule.slotOf(request) : Schedule.UNSERVED;
        return slot == Schedule.UNSERVED || !isTouched(slot) ? slot : touchedSlotOf(request);
    }

    /** The same for one that may have been unserved when the step began. */
    int slotAfterInsertions(int request) {
        return schedule.slotOf(request) == Schedule.UNSERVED ? touchedSlotOf(request) : slotOf(request);
    }

    private int touchedSlotOf(int request) {
        for (int index = 0; index < count; index++) {
            if (schedule.tour(slots[index]).positionOf(Nodes.pickup(request)) >= 0) {
                return slots[index];
            }
        }
        return Schedule.UNSERVED;
    }

    long edition(int slot) {
        return Math.max(Choices.FLEETING, editions[slot]);
    }

    int touched() {
        return count;
    }

    int touchedSlot(int index) {
        return slots[index];
    }

    void put(int slotOrNew, Tour tour) {
        int slot = schedule.slotFor(slotOrNew);
        sharedChange += schedule.others().costOfExchange(schedule.tour(slot), tour)
                + declineCosts(schedule.tour(slot))
                - declineCosts(tour);
        Tour old = schedule.swap(slot, tour);
        moreLastResorts += LastResort.count(problem, tour) - LastResort.count(problem, old);
        if (slot == editions.length) {
            numberNewSlots();
        }
        if (isTouched(slot)) {
            return;
        }
        if (count == slots.length) {
            slots = Arrays.copyOf(slots, 2 * count);
            before = Arrays.copyOf(before, 2 * count);
        }
        editions[slot] = -editions[slot];
        slots[count] = slot;
        before[count++] = old;
    }

    /** What it would cost to decline a tour's optional requests. */
    private double declineCosts(Tour tour) {
        double sum = 0;
        for (int k = 1; !problem.declines.isEmpty() && k < tour.size - 1; k++) {
            sum += problem.nodes.boards[tour.node[k]] > 0 ? problem.declines.cost(Nodes.request(tour.node[k])) : 0;
        }
        return sum;
    }

    /** Whether the changed tours keep their links and limits. Each was built to, but only against the others as they were then. */
    boolean holds() {
        for (int index = 0; index < count && problem.routesInteract(); index++) {
            if (!schedule.others().holds(schedule.tour(slots[index]))) {
                return false;
            }
        }
        return true;
    }

    /** The change so far, by which the step is judged: that in rides of last resort, or else that in cost. */
    double change() {
        return moreLastResorts != 0 ? moreLastResorts * LAST_RESORT : costChange();
    }

    double costChange() {
        double change = sharedChange;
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

    /** A tour that came out as it was keeps its edition, and what is remembered about it, unless links may have moved its bounds. */
    void keep() {
        int changed = 0;
        for (int index = 0; index < count; index++) {
            int slot = slots[index];
            if (Arrays.equals(schedule.tour(slot).node, before[index].node) && !problem.links.hasPrecedences()) {
                editions[slot] = -editions[slot];
            } else {
                editions[slot] = ++lastEdition;
                schedule.release(slot, before[index]);
                slots[changed++] = slot;
            }
        }
        for (int index = 0; index < changed; index++) {
            schedule.claim(slots[index]);
            kept.add(schedule.tour(slots[index]));
        }
        count = 0;
        moreLastResorts = 0;
        sharedChange = 0;
    }

    void undo() {
        sharedChange = 0;
        moreLastResorts = 0;
        while (count > 0) {
            int slot = slots[--count];
            schedule.swap(slot, before[count]);
            editions[slot] = -editions[slot];
        }
    }

    private boolean isTouched(int slot) {
        return editions[slot] < 0;
    }

    private void numberNewSlots() {
        int known = editions.length;
        editions = Arrays.copyOf(editions, schedule.slots());
        for (int slot = known; slot < editions.length; slot++) {
            editions[slot] = ++lastEdition;
        }
    }
}
