package rebus.core.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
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

/** Replaces some routes near one another by a cheaper choice of pooled routes for the same requests (Gschwind and Drexl 2019). */
final class Recombination {
    private static final int MOST_REQUESTS = (int) T.d("rows", 192);
    private static final long WORK = (long) T.d("work", 3e7);

    private final Ground ground;
    private final Problem problem;
    private final Router router;
    private final Snapshot from;
    private final Schedule schedule;
    private final int[] rowOf;
    private final List<Integer> slots = new ArrayList<>();
    private int rows;

    private Recombination(Workshop shop, Snapshot from) {
        this.ground = shop.ground;
        this.problem = ground.problem;
        this.router = shop.router;
        this.from = from;
        schedule = new Schedule(shop.schedule());
        schedule.restore(from.tours());
        rowOf = new int[problem.requests()];
        Arrays.fill(rowOf, -1);
    }

    /** The better schedule, or the same. */
    static Snapshot improve(Snapshot from, List<RoutePool.Entry> pool, Workshop shop) {
        Recombination recombination = new Recombination(shop, from);
        recombination.chooseRoutes(shop.random);
        return recombination.rows == 0 ? from : recombination.recombine(pool, shop.scale.dear());
    }

    /** Grows a region from one route, by the route that most of the region's neighbours are in. */
    private void chooseRoutes(SplittableRandom random) {
        int[] ties = new int[problem.shifts.size()];
        int next = schedule.slotOf(random.nextInt(problem.requests()));
        while (next >= 0
                && next < ties.length
                && !schedule.tour(next).shift.carrier.isTaxi
                && rows + schedule.tour(next).requests <= MOST_REQUESTS) {
            slots.add(next);
            ties[next] = Integer.MIN_VALUE;
            for (int node : schedule.tour(next).node) {
                if (problem.nodes.boards[node] > 0) {
                    rowOf[Nodes.request(node)] = rows++;
                }
                if (problem.nodes.isRider(node)) {
                    tie(node, ties);
                }
            }
            next = IntStream.range(0, ties.length)
                    .filter(slot -> ties[slot] >= 0
                            && !schedule.tour(slot).isIdle()
                            && !schedule.tour(slot).shift.carrier.isTaxi)
                    .boxed()
                    .max(Comparator.comparingDouble(slot -> (double) ties[slot] / schedule.tour(slot).requests))
                    .orElse(-1);
        }
    }

    private void tie(int node, int[] ties) {
        int[] near = ground.neighbours.of(node);
        for (int rank = 0; rank < Math.min(near.length, 20); rank++) {
            int slot = schedule.slotOf(Nodes.request(near[rank]));
            if (slot >= 0 && slot < ties.length) {
                ties[slot]++;
            }
        }
    }

    /** No dear vehicle is added, so its cost can be left out, which keeps the prices on the scale of the rest. */
    private Snapshot recombine(List<RoutePool.Entry> pool, double dear) {
        ToDoubleFunction<Shift> setAside = shift -> shift.carrier.useCost > dear ? shift.carrier.useCost : 0;
        double known = slots.stream()
                .map(schedule::tour)
                .mapToDouble(tour -> tour.cost() - setAside.applyAsDouble(tour.shift))
                .sum();
        for (int slot = 0; slot < problem.shifts.size(); slot++) {
            Tour tour = schedule.tour(slot);
            if (tour.isIdle() && tour.isOpen() && tour.shift.carrier.useCost <= dear) {
                slots.add(slot);
            }
        }
        int[] limits = new int[ground.kinds.count()];
        slots.forEach(slot -> limits[ground.kinds.of(problem.shifts.get(slot))]++);
        List<RoutePool.Entry> entries = new ArrayList<>();
        List<Column> columns = new ArrayList<>();
        for (RoutePool.Entry entry : pool) {
            int[] own = limits[ground.kinds.of(entry.shift)] > 0 ? rowsOf(entry) : null;
            if (own != null) {
                entries.add(entry);
                columns.add(new Column(
                        own, ground.kinds.of(entry.shift), entry.cost - setAside.applyAsDouble(entry.shift)));
            }
        }
        int[] chosen = Partition.cheaperThan(known, columns, rows, limits, WORK);
        return chosen.length == 0
                ? from
                : assemble(Arrays.stream(chosen).mapToObj(entries::get).toList());
    }

    private int @Nullable [] rowsOf(RoutePool.Entry entry) {
        for (int node : entry.node) {
            if (problem.nodes.boards[node] > 0 && rowOf[Nodes.request(node)] < 0) {
                return null;
            }
        }
        int[] own = new int[entry.requests];
        int count = 0;
        for (int node : entry.node) {
            if (problem.nodes.boards[node] > 0) {
                own[count++] = rowOf[Nodes.request(node)];
            }
        }
        return own;
    }

    private Snapshot assemble(List<RoutePool.Entry> chosen) {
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
        displaced.forEach(entry -> place(entry, shift -> ground.kinds.of(shift) == ground.kinds.of(entry.shift)));
        Snapshot result = schedule.snapshot();
        return result.isBetterThan(from) ? result : from;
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
