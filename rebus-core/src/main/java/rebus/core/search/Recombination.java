package rebus.core.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import rebus.core.insertion.Schedule;
import rebus.core.insertion.Snapshot;
import rebus.core.partition.Column;
import rebus.core.partition.Partition;
import rebus.core.problem.Nodes;
import rebus.core.problem.Problem;
import rebus.core.problem.Shift;
import rebus.core.route.Router;
import rebus.core.route.Tour;

/** Replaces the fleet's routes by a cheaper choice of pooled routes for the same requests (Gschwind and Drexl 2019). */
final class Recombination {
    private final SearchSpace space;
    private final Problem problem;
    private final Router router;
    private final Schedule schedule;
    private final double dear;
    private final int[] rowOf;

    /** The slots whose routes may be replaced, with the idle ones that may be added. */
    private final int[] slots;

    private int rows;

    Recombination(Worker worker, Snapshot from) {
        space = worker.space;
        problem = space.problem;
        router = worker.router;
        dear = worker.scale.dear();
        schedule = new Schedule(worker.schedule());
        schedule.restore(from.tours());
        slots = IntStream.range(0, problem.shifts.size())
                .filter(slot -> !problem.shifts.get(slot).carrier.isTaxi
                        && (!schedule.tour(slot).isIdle() || setAside(problem.shifts.get(slot)) == 0))
                .toArray();
        rowOf = new int[problem.requests()];
        Arrays.setAll(rowOf, request -> Arrays.binarySearch(slots, schedule.slotOf(request)) >= 0 ? rows++ : -1);
    }

    /** The schedule that results, which links, totals or a plugin that tells alike shifts apart can make worse. */
    Snapshot from(List<RoutePool.Entry> pool, long work, BooleanSupplier stop) {
        double known = 0;
        int[] limits = new int[space.kinds.count()];
        for (int slot : slots) {
            Tour tour = schedule.tour(slot);
            known += tour.cost() - setAside(tour.shift);
            limits[space.kinds.of(tour.shift)]++;
        }
        List<RoutePool.Entry> entries = new ArrayList<>();
        List<Column> columns = new ArrayList<>();
        for (RoutePool.Entry entry : pool) {
            int[] own = limits[space.kinds.of(entry.shift)] > 0 ? rowsOf(entry) : null;
            if (own != null) {
                entries.add(entry);
                columns.add(new Column(own, space.kinds.of(entry.shift), entry.cost - setAside(entry.shift)));
            }
        }
        int[] chosen = Partition.cheaperThan(known, columns, rows, limits, work, stop);
        if (chosen.length > 0) {
            assemble(Arrays.stream(chosen).mapToObj(entries::get).toList());
        }
        return schedule.snapshot();
    }

    /** No dear vehicle is added, so its cost can be left out, which keeps the prices on the scale of the rest. */
    private double setAside(Shift shift) {
        return shift.carrier.useCost > dear ? shift.carrier.useCost : 0;
    }

    private int @Nullable [] rowsOf(RoutePool.Entry entry) {
        int[] own = new int[entry.requests];
        int count = 0;
        for (int node : entry.node) {
            if (problem.nodes.boards[node] > 0) {
                own[count] = rowOf[Nodes.request(node)];
                if (own[count++] < 0) {
                    return null;
                }
            }
        }
        return own;
    }

    private void assemble(List<RoutePool.Entry> chosen) {
        router.lookAt(schedule.others());
        for (int slot : slots) {
            router.draftWithout(schedule.tour(slot), problem.nodes::isRider);
            schedule.put(slot, router.buildAnyway());
        }
        List<RoutePool.Entry> displaced = new ArrayList<>();
        for (RoutePool.Entry entry : chosen) {
            if (!place(entry, shift -> shift == entry.shift)) {
                displaced.add(entry);
            }
        }
        displaced.forEach(entry -> place(entry, shift -> space.kinds.of(shift) == space.kinds.of(entry.shift)));
    }

    private boolean place(RoutePool.Entry entry, Predicate<Shift> suits) {
        for (int slot : slots) {
            Shift shift = problem.shifts.get(slot);
            if (suits.test(shift) && schedule.tour(slot).isIdle()) {
                // The breaks of a shift are numbered on from its start, and alike shifts have alike breaks.
                router.draft.set(
                        shift,
                        Arrays.stream(entry.node, 1, entry.node.length - 1)
                                .map(node ->
                                        problem.nodes.isRider(node) ? node : node - entry.shift.start + shift.start)
                                .toArray());
                Tour tour = router.buildChecked();
                if (tour != null) {
                    schedule.put(slot, tour);
                    return true;
                }
            }
        }
        return false;
    }
}
