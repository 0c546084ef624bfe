package rebus.core.insertion;

import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import rebus.core.problem.Problem;
import rebus.core.route.Router;
import rebus.core.route.Tour;

/** Inserts a request with those that are linked to it, all or none, and only if that costs less than declining them. For one thread. */
public final class GroupInserter {
    /** So many tours are tried for a group's first request, if where it goes decides whether the others fit. */
    private static final int MOST_TRIED = 24;

    /** So many are tried for a request that needs others to give way. */
    private static final int MOST_TRIED_FOR_ROOM = 4;

    private final Router router;
    private final Problem problem;
    private final Schedule schedule;
    private final Inserter inserter;
    private final IntFunction<@Nullable Insertion> cheapest;
    private final RoomMaker room;
    private final Choices everything = new Choices();
    private final Choices allowed = new Choices();

    /** What the slots held before each change, the latest last. */
    private final List<Insertion> trail = new ArrayList<>();

    /** With the exact insertion. */
    public GroupInserter(Router router, Schedule schedule) {
        this(router, schedule, null);
    }

    /** With another way to find the cheapest insertion of one request, if any. */
    GroupInserter(Router router, Schedule schedule, @Nullable IntFunction<@Nullable Insertion> cheapest) {
        this.router = router;
        this.schedule = schedule;
        problem = router.problem;
        inserter = new Inserter(router);
        this.cheapest = cheapest != null ? cheapest : request -> inserter.cheapest(request, schedule);
        room = new RoomMaker(router, schedule, this::put, slot -> true);
    }

    /** Tells whether an unserved request is now served. If not, nor are those of its group. */
    public boolean insert(int request) {
        router.lookAt(schedule.others());
        int[] group = problem.links.groupOf(request);
        int[] absent = group.length == 0
                ? new int[] {request}
                : IntStream.of(group).filter(this::isAbsent).toArray();
        if (insertAll(absent)) {
            return true;
        }
        if (absent.length >= group.length) {
            return false;
        }
        IntStream.of(group).forEach(this::takeOut);
        return insertAll(group);
    }

    private boolean isAbsent(int request) {
        return schedule.slotOf(request) == Schedule.UNSERVED;
    }

    /** A route that cannot be driven without it is given up. */
    private void takeOut(int request) {
        if (!isAbsent(request)) {
            Tour tour = schedule.tour(schedule.slotOf(request));
            Tour rest = router.without(tour, request);
            schedule.put(
                    schedule.slotOf(request),
                    rest != null ? rest : tour.shift.past().stops == 0 ? router.idle(tour.shift) : tour);
        }
    }

    private boolean insertAll(int[] requests) {
        trail.clear();
        Score before =
                problem.declines.isOptional(requests[0]) ? schedule.snapshot().score() : null;
        boolean inserted = insertInOrder(requests) || (areBound(requests) && insertInOrder(reversed(requests)));
        if (inserted && before != null && !schedule.snapshot().score().isBetterThan(before)) {
            undo();
            return false;
        }
        return inserted;
    }

    private boolean areBound(int[] requests) {
        return requests.length > 1 && IntStream.of(requests).anyMatch(problem.links::isBound);
    }

    private static int[] reversed(int[] requests) {
        int[] copy = requests.clone();
        Ints.reverse(copy);
        return copy;
    }

    private boolean insertInOrder(int[] requests) {
        List<Tour> tried = new ArrayList<>();
        while (tried.size() < MOST_TRIED && insertOne(requests[0], tried)) {
            int next = 1;
            while (next < requests.length && insertOne(requests[next], new ArrayList<>())) {
                next++;
            }
            if (next == requests.length) {
                return true;
            }
            undo();
            if (!areBound(requests) || (tried.size() == 1 && inserter.cheapest(requests[next], schedule) == null)) {
                break;
            }
        }
        return false;
    }

    /** Inserts a request anywhere but in the tours that have been tried, to which it adds the one that it takes. */
    private boolean insertOne(int request, List<Tour> tried) {
        if (!isAbsent(request)) {
            return false;
        }
        Insertion found = tried.isEmpty()
                ? cheapest.apply(request)
                : inserter.cheapest(request, choicesBut(tried, true, request));
        boolean isWelcome = found != null && !LastResort.applies(problem, found.tour().shift, request);
        if (!isWelcome && problem.links.hasPrecedences() && makeRoom(request, tried, found == null)) {
            return true;
        }
        if (found != null) {
            tried.add(replacedBy(found));
            put(found.tour(), found.slot());
        }
        return found != null;
    }

    private boolean makeRoom(int request, List<Tour> tried, boolean lastResortsToo) {
        List<Tour> failed = new ArrayList<>(tried);
        for (int attempt = 0; attempt < MOST_TRIED_FOR_ROOM && failed.size() == tried.size() + attempt; attempt++) {
            boolean done = room.put(() -> {
                Insertion found = inserter.cheapest(request, choicesBut(failed, lastResortsToo, request));
                if (found != null) {
                    failed.add(replacedBy(found));
                }
                return found;
            });
            if (done) {
                tried.add(failed.get(failed.size() - 1));
                return true;
            }
        }
        return false;
    }

    private Choices choicesBut(List<Tour> tried, boolean lastResortsToo, int request) {
        schedule.listChoices(everything);
        allowed.clear();
        for (int index = 0; index < everything.size(); index++) {
            Tour tour = everything.tour(index);
            if (!tried.contains(tour) && (lastResortsToo || !LastResort.applies(problem, tour.shift, request))) {
                allowed.add(tour, everything.slot(index));
            }
        }
        return allowed;
    }

    private Tour replacedBy(Insertion insertion) {
        return insertion.slot() == Schedule.NEW_HIRE
                ? schedule.idleHire(insertion.tour().shift)
                : schedule.tour(insertion.slot());
    }

    private void put(Tour tour, int slotOrNew) {
        int slot = schedule.slotFor(slotOrNew);
        trail.add(new Insertion(slot, schedule.tour(slot), 0));
        schedule.put(slot, tour);
    }

    private void undo() {
        while (!trail.isEmpty()) {
            schedule.apply(trail.remove(trail.size() - 1));
        }
    }
}
