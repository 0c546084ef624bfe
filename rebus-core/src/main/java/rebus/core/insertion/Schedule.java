package rebus.core.insertion;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import rebus.core.problem.Carrier;
import rebus.core.problem.Nodes;
import rebus.core.problem.Problem;
import rebus.core.problem.Shift;
import rebus.core.route.OtherRoutes;
import rebus.core.route.Router;
import rebus.core.route.Tour;

/**
 * The tours of a whole day, by slot, and the requests that are in none. For one thread.
 *
 * <p>The first slots are the problem's shifts. Those after them hold new taxi hires, and are free while their tour is idle.
 */
public final class Schedule {
    /** The slot of a hire that does not exist yet. */
    public static final int NEW_HIRE = -2;

    /** The slot of a request that is in no tour. */
    public static final int UNSERVED = -1;

    private final Problem problem;
    private final List<Tour> tours;
    private final List<Tour> idleHires;
    private final int[] routesOfCarrier;
    private final int[] slotOf;
    private final int[] unserved;
    private final int[] indexInUnserved;
    private final OtherRoutes others;
    private int unservedCount;
    private int declinedCount;

    /** With every shift idle and every request unserved. */
    public Schedule(Router router) {
        this(router, shift -> router.idle(shift));
    }

    /** With these tours for the problem's shifts. The router then looks at it. */
    public Schedule(Router router, Function<Shift, Tour> tourOf) {
        problem = router.problem;
        tours = new ArrayList<>(problem.shifts.size());
        others = new OtherRoutes(problem);
        router.lookAt(others);
        idleHires = problem.hires.stream().map(router::idle).toList();
        routesOfCarrier = new int[problem.carriers.size()];
        slotOf = new int[problem.requests()];
        Arrays.fill(slotOf, UNSERVED);
        unserved = IntStream.range(0, problem.requests()).toArray();
        indexInUnserved = unserved.clone();
        unservedCount = unserved.length;
        declinedCount = problem.declines.isEmpty()
                ? 0
                : (int) IntStream.of(unserved)
                        .filter(problem.declines::isOptional)
                        .count();
        for (Shift shift : problem.shifts) {
            append(tourOf.apply(shift));
        }
    }

    public Schedule(Schedule other) {
        problem = other.problem;
        tours = new ArrayList<>(other.tours);
        idleHires = other.idleHires;
        routesOfCarrier = other.routesOfCarrier.clone();
        slotOf = other.slotOf.clone();
        unserved = other.unserved.clone();
        indexInUnserved = other.indexInUnserved.clone();
        unservedCount = other.unservedCount;
        declinedCount = other.declinedCount;
        others = new OtherRoutes(other.others);
    }

    /** What its tours leave to each other. It follows each change, also one on trial. */
    public OtherRoutes others() {
        return others;
    }

    /** The slot of one of its tours. */
    public int slotHolding(Tour tour) {
        return tours.indexOf(tour);
    }

    /** The tour from which a new hire of a pattern is made. */
    Tour idleHire(Shift pattern) {
        return idleHires.get(problem.hires.indexOf(pattern));
    }

    /** Whether a request is unserved though one of its group is served. */
    public boolean isPartlyServed(int request) {
        for (int other : problem.links.groupOf(request)) {
            if (slotOf[request] == UNSERVED && slotOf[other] != UNSERVED) {
                return true;
            }
        }
        return false;
    }

    public int slots() {
        return tours.size();
    }

    public Tour tour(int slot) {
        return tours.get(slot);
    }

    /** The slot that carries a request, or {@link #UNSERVED}. */
    public int slotOf(int request) {
        return slotOf[request];
    }

    public int unservedCount() {
        return unservedCount;
    }

    /** How many of those are not optional. */
    public int missingCount() {
        return unservedCount - declinedCount;
    }

    /** One of the unserved requests, which are in no particular order. */
    public int unserved(int index) {
        return unserved[index];
    }

    /** The unserved requests, in the day's order. */
    public int[] unserved() {
        return Arrays.stream(unserved, 0, unservedCount).sorted().toArray();
    }

    public double cost() {
        double cost = 0;
        for (Tour tour : tours) {
            cost += tour.cost();
        }
        for (int index = 0; index < unservedCount && declinedCount > 0; index++) {
            cost += problem.declines.cost(unserved[index]);
        }
        return cost + others.cost(tours);
    }

    public Snapshot snapshot() {
        int lastResorts = 0;
        int breaches = 0;
        for (Tour tour : tours) {
            lastResorts += LastResort.count(problem, tour);
            breaches += others.holds(tour) ? 0 : 1;
        }
        int[] missing = new int[missingCount()];
        for (int index = 0, count = 0; index < unservedCount; index++) {
            int request = unserved[index];
            breaches += isPartlyServed(request) ? 1 : 0;
            if (!problem.declines.isOptional(request)) {
                missing[count++] = request;
            }
        }
        return new Snapshot(List.copyOf(tours), new Score(breaches, missing, problem.ranks, lastResorts, cost()));
    }

    /** Takes the tours of a snapshot, by slot. */
    public void restore(List<Tour> bySlot) {
        for (int slot = 0; slot < tours.size(); slot++) {
            release(slot, tours.get(slot));
            others.remove(tours.get(slot));
        }
        tours.clear();
        Arrays.fill(routesOfCarrier, 0);
        bySlot.forEach(this::append);
    }

    private void append(Tour tour) {
        tours.add(tour);
        others.add(tour);
        routesOfCarrier[tour.shift.carrier.index] += tour.isIdle() ? 0 : 1;
        claim(tours.size() - 1);
    }

    /** Lists every tour that could take a request. */
    public void listChoices(Choices choices) {
        choices.clear();
        for (int slot = 0; slot < tours.size(); slot++) {
            Tour tour = tours.get(slot);
            if (tour.isOpen()) {
                choices.add(tour, slot);
            }
        }
        addNewHires(choices);
    }

    /** Adds a new hire of each tariff that has a car left. */
    public void addNewHires(Choices choices) {
        for (int index = 0; index < idleHires.size(); index++) {
            if (hasCarLeft(idleHires.get(index).shift.carrier)) {
                choices.add(idleHires.get(index), NEW_HIRE);
            }
        }
    }

    public boolean hasCarLeft(Carrier carrier) {
        return routesOfCarrier[carrier.index] < carrier.mostRoutes;
    }

    /** Carries an insertion out, and returns its slot. */
    public int apply(Insertion insertion) {
        return put(insertion.slot(), insertion.tour());
    }

    /** Puts a tour in a slot or as a {@link #NEW_HIRE}, and returns the slot. Requests that it has lost are unserved. */
    public int put(int slotOrNew, Tour tour) {
        int slot = slotFor(slotOrNew);
        release(slot, swap(slot, tour));
        claim(slot);
        return slot;
    }

    /** The slot itself, or a free one for a {@link #NEW_HIRE}. */
    public int slotFor(int slotOrNew) {
        if (slotOrNew != NEW_HIRE) {
            return slotOrNew;
        }
        for (int slot = problem.shifts.size(); slot < tours.size(); slot++) {
            if (tours.get(slot).isIdle()) {
                return slot;
            }
        }
        tours.add(idleHires.get(0));
        return tours.size() - 1;
    }

    /** Changes a slot's tour on trial, and returns the old one. Who is where stays as it was, until {@link #release} and {@link #claim}. */
    public Tour swap(int slot, Tour tour) {
        Tour old = tours.set(slot, tour);
        others.remove(old);
        others.add(tour);
        routesOfCarrier[old.shift.carrier.index] -= old.isIdle() ? 0 : 1;
        routesOfCarrier[tour.shift.carrier.index] += tour.isIdle() ? 0 : 1;
        return old;
    }

    /** Makes the requests of a slot's old tour unserved, unless another slot has claimed them. */
    public void release(int slot, Tour old) {
        for (int node : old.node) {
            if (problem.nodes.boards[node] > 0 && slotOf[Nodes.request(node)] == slot) {
                int request = Nodes.request(node);
                slotOf[request] = UNSERVED;
                indexInUnserved[request] = unservedCount;
                unserved[unservedCount++] = request;
                declinedCount += problem.declines.isOptional(request) ? 1 : 0;
            }
        }
    }

    /** Records that the requests of a slot's tour are there. */
    public void claim(int slot) {
        for (int node : tours.get(slot).node) {
            if (problem.nodes.boards[node] > 0) {
                int request = Nodes.request(node);
                if (slotOf[request] == UNSERVED) {
                    declinedCount -= problem.declines.isOptional(request) ? 1 : 0;
                    int last = unserved[--unservedCount];
                    unserved[indexInUnserved[request]] = last;
                    indexInUnserved[last] = indexInUnserved[request];
                }
                slotOf[request] = slot;
            }
        }
    }

    /** Gives each tour the times to publish, so that a search has to beat those, and not only its own quicker timing. */
    public void timeFinely(Router router) {
        router.lookAt(others);
        for (int slot = 0; slot < slots(); slot++) {
            Tour timed = router.finelyTimed(tour(slot));
            if (timed != tour(slot)) {
                Tour before = swap(slot, timed);
                swap(
                        slot,
                        others.holds(timed) && others.costOfExchange(timed, before) + before.cost() >= timed.cost()
                                ? timed
                                : before);
            }
        }
    }
}
