package rebus.core.search;

import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import rebus.core.insertion.Choices;
import rebus.core.insertion.Inserter;
import rebus.core.insertion.Insertion;
import rebus.core.insertion.LastResort;
import rebus.core.insertion.QuickInserter;
import rebus.core.insertion.RoomMaker;
import rebus.core.insertion.Schedule;
import rebus.core.problem.LinkTable;
import rebus.core.problem.Nodes;
import rebus.core.problem.Problem;
import rebus.core.route.Router;
import rebus.core.route.Tour;

/** Puts the removed requests back, each where it is cheap among the routes nearby. */
final class Recreate {
    private static final int NEARBY_ROUTES = 14;
    private static final int NEARBY_STOPS = 40;
    private static final int ANY_ROUTES = 3;

    private static final double CHANCE_TO_BLINK = 0.02;

    /** The cheapest route for the first of two who ride together may have no room for the second, so it is not always shown. */
    private static final double CHANCE_TO_HIDE_ROUTE = 0.3;

    private final SearchSpace space;
    private final Problem problem;
    private final Nodes nodes;
    private final Router router;
    private final QuickInserter inserter;
    private final StepChanges changes;
    private final RemovedJobs removed;
    private final SplittableRandom random;
    private final Choices choices = new Choices();
    private final Choices lastResorts = new Choices();
    private final Choices newHires = new Choices();
    private long[] listedAt = new long[0];
    private long listing;

    private final Ruin ruin;
    private final Inserter exact;
    private final RoomMaker room;

    /** By request: the last step that left its group out. */
    private final long[] leftOutAt;

    private long steps;

    /** Whether this step asks other routes to give way before it gives a request up or hires a taxi. That takes an exact scan. */
    boolean makesRoom;

    Recreate(
            SearchSpace space,
            Router router,
            StepChanges changes,
            RemovedJobs removed,
            Ruin ruin,
            SplittableRandom random) {
        this.space = space;
        this.problem = space.problem;
        this.nodes = problem.nodes;
        this.router = router;
        this.inserter = new QuickInserter(router, () -> random.nextDouble() < CHANCE_TO_BLINK);
        this.changes = changes;
        this.removed = removed;
        this.ruin = ruin;
        this.random = random;
        exact = new Inserter(router);
        room = new RoomMaker(
                router,
                changes.schedule(),
                (tour, slot) -> changes.put(slot, tour),
                slot -> changes.subproblem().hasSlot(slot));
        leftOutAt = new long[problem.requests()];
    }

    /** Takes the size of an ordinary change in cost. */
    void setScale(double scale) {
        inserter.setScale(scale);
    }

    /** Begins the insertions of a step, by putting the requests in order. */
    void shuffle() {
        steps++;
        sort();
        if (problem.links.hasGroups()) {
            removed.keepGroupsTogether(problem.links);
        }
    }

    /** Within each rank: at random, or by earliest pickup, latest drop-off, longest trip or narrowest window. */
    private void sort() {
        int order = random.nextInt(11);
        if (order < 5) {
            removed.sort(problem.ranks, request -> random.nextInt());
        } else if (order < 7) {
            removed.sort(problem.ranks, request -> nodes.soonest[Nodes.pickup(request)]);
        } else if (order < 8) {
            removed.sort(problem.ranks, request -> -nodes.lastChance[Nodes.dropoff(request)]);
        } else if (order < 10) {
            removed.sort(problem.ranks, request -> -(int) problem.places
                    .travel()
                    .seconds(nodes.place[Nodes.pickup(request)], nodes.place[Nodes.dropoff(request)]));
        } else {
            removed.sort(
                    problem.ranks,
                    request -> nodes.lastChance[Nodes.pickup(request)] - nodes.soonest[Nodes.pickup(request)]);
        }
    }

    /** Inserts a request if it fits for less than the budget, and tells whether it did. */
    boolean insert(int request, double budget) {
        listChoices(request);
        Insertion insertion = inserter.cheap(request, choices, budget);
        if (insertion == null && makesRoom && room.put(() -> exact.cheapest(request, choices))) {
            return true;
        }
        if (insertion == null && lastResorts.size() > 0 && budget > StepChanges.LAST_RESORT / 2) {
            insertion = inserter.cheap(request, lastResorts, Double.POSITIVE_INFINITY);
        }
        if (insertion != null) {
            changes.put(insertion.slot(), insertion.tour());
        }
        return insertion != null;
    }

    /** Gives a request up for this step, with the rest of its group, which join the removed. Tells whether all could be taken out. */
    boolean leaveOut(int request) {
        for (int other : problem.links.groupOf(request)) {
            leftOutAt[other] = steps;
            if (!changes.subproblem().hasRequest(other) || !ruin.request(other)) {
                return false;
            }
        }
        return true;
    }

    /** Whether this step has given a request's group up. */
    boolean isLeftOut(int request) {
        return leftOutAt[request] == steps;
    }

    /** Puts the removed breaks back, and tells whether all found a place. */
    boolean insertBreaks() {
        for (int index = 0; index < removed.breaks(); index++) {
            int slot = removed.breakSlot(index);
            Tour tour = router.withBreak(changes.schedule().tour(slot), removed.breakNode(index));
            if (tour == null) {
                return false;
            }
            changes.put(slot, tour);
        }
        return true;
    }

    /** The tours that an insertion would look at. They hold until the next. */
    Choices choicesFor(int request) {
        listChoices(request);
        for (int index = 0; index < lastResorts.size(); index++) {
            choices.add(lastResorts.tour(index), lastResorts.slot(index));
        }
        return choices;
    }

    private void listChoices(int request) {
        Schedule schedule = changes.schedule();
        if (listedAt.length < schedule.slots()) {
            listedAt = new long[2 * schedule.slots()];
        }
        listing++;
        choices.clear();
        lastResorts.clear();
        for (int index = 0; index < changes.touched(); index++) {
            list(request, changes.touchedSlot(index));
        }
        Tour partners = tourOfPartner(request);
        if (partners != null) {
            for (int slot = 0; slot < schedule.slots(); slot++) {
                if (schedule.tour(slot).shift.carrier == partners.shift.carrier) {
                    list(request, slot);
                }
            }
        } else if (schedule.slots() <= NEARBY_ROUTES + ANY_ROUTES) {
            for (int slot = 0; slot < schedule.slots(); slot++) {
                list(request, slot);
            }
        } else {
            int[] nearPickup = space.neighbours.of(Nodes.pickup(request));
            int[] nearDropoff = space.neighbours.of(Nodes.dropoff(request));
            for (int rank = 0;
                    rank < Math.min(NEARBY_STOPS / 2, nearPickup.length) && choices.size() < NEARBY_ROUTES;
                    rank++) {
                list(request, schedule.slotOf(Nodes.request(nearPickup[rank])));
                list(request, schedule.slotOf(Nodes.request(nearDropoff[rank])));
            }
            // A vehicle with nothing to do at that hour has no stop nearby.
            for (int any = 0; any < ANY_ROUTES && !problem.shifts.isEmpty(); any++) {
                list(request, random.nextInt(problem.shifts.size()));
            }
        }
        if (changes.mayHire()) {
            newHires.clear();
            schedule.addNewHires(newHires);
            for (int index = 0; index < newHires.size(); index++) {
                add(request, newHires.tour(index), Schedule.NEW_HIRE, Choices.FLEETING);
            }
        }
    }

    /** That of a request which this one must share a vehicle with; null if none is in a tour. */
    private @Nullable Tour tourOfPartner(int request) {
        for (LinkTable.Pairing pairing : problem.links.pairingsOf(request)) {
            Tour tour = router.others().tourAt(Nodes.pickup(pairing.other()));
            if (tour != null) {
                return tour;
            }
        }
        return null;
    }

    private void list(int request, int slot) {
        if (slot != Schedule.UNSERVED && listedAt[slot] != listing) {
            listedAt[slot] = listing;
            if (changes.mayUse(slot)) {
                add(request, changes.schedule().tour(slot), slot, changes.edition(slot));
            }
        }
    }

    private void add(int request, Tour tour, int slot, long edition) {
        if (problem.links.pairingsOf(request).length > 0
                && tourOfPartner(request) == null
                && random.nextDouble() < CHANCE_TO_HIDE_ROUTE) {
            return;
        }
        (LastResort.applies(problem, tour.shift, request) ? lastResorts : choices).add(tour, slot, edition);
    }
}
