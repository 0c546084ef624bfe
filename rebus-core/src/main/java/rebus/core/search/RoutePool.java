package rebus.core.search;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import rebus.core.problem.Shift;
import rebus.core.route.Tour;

/** Routes that the search has seen: for each set of requests and kind of shift, the cheapest. The least recently seen go first. */
final class RoutePool {
    /** Some 10 MB. */
    private static final int MOST_ROUTES = 40_000;

    /** A tour without what only an insertion needs. */
    static final class Entry {
        final Shift shift;
        final int[] node;
        final int requests;
        final double cost;

        Entry(Tour tour) {
            shift = tour.shift;
            node = tour.node;
            requests = tour.requests;
            cost = tour.cost();
        }
    }

    private final SearchSpace space;
    private final Map<Long, Entry> entries = new LinkedHashMap<>(16, 0.75f, true);
    private int room;

    /** It takes nothing until it is {@linkplain #open opened}. */
    RoutePool(SearchSpace space) {
        this.space = space;
    }

    /** Starts to take routes, as one of this many pools. */
    void open(int pools) {
        room = MOST_ROUTES / pools;
    }

    /** The least recently seen first. */
    List<Entry> entries() {
        return List.copyOf(entries.values());
    }

    void add(Tour tour) {
        if (room > 0 && !tour.isIdle() && !tour.shift.carrier.isTaxi) {
            add(new Entry(tour));
        }
    }

    void drainInto(RoutePool other) {
        entries.values().forEach(other::add);
        entries.clear();
        room = 0;
    }

    private void add(Entry entry) {
        long key = scrambled(-1L - space.kinds.of(entry.shift));
        for (int node : entry.node) {
            key += space.problem.nodes.boards[node] > 0 ? scrambled(node) : 0;
        }
        entries.merge(key, entry, (known, seen) -> seen.cost < known.cost ? seen : known);
        if (entries.size() > room) {
            entries.remove(entries.keySet().iterator().next());
        }
    }

    /** Sums of these tell sets apart. Were two to collide, one route would merely be forgotten. */
    private static long scrambled(long number) {
        long mixed = (number + 1) * 0x9E3779B97F4A7C15L + 1;
        mixed = (mixed ^ (mixed >>> 32)) * 0xBF58476D1CE4E5B9L;
        return mixed ^ (mixed >>> 29);
    }
}
