package rebus.core.search;

import java.util.Collection;
import java.util.LinkedHashMap;
import rebus.core.problem.Shift;
import rebus.core.route.Tour;

/** Routes that the search has seen: for each set of requests and kind of shift, the cheapest. The least recently seen go first. */
final class RoutePool {
    private static final int MOST_ROUTES = (int) T.d("pool", 60000);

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

    private final Ground ground;
    private final LinkedHashMap<Long, Entry> entries = new LinkedHashMap<>(1024, 0.75f, true);
    private final int most;

    RoutePool(Ground ground) {
        this.ground = ground;
        // A route takes some 250 bytes here.
        most = MOST_ROUTES;
    }

    Collection<Entry> entries() {
        return entries.values();
    }

    void add(Tour tour) {
        if (!tour.isIdle() && !tour.shift.carrier.isTaxi) {
            add(new Entry(tour));
        }
    }

    void drainInto(RoutePool other) {
        entries.values().forEach(other::add);
        entries.clear();
    }

    private void add(Entry entry) {
        long key = scrambled(-1 - ground.kinds.of(entry.shift));
        for (int node : entry.node) {
            key += ground.problem.nodes.boards[node] > 0 ? scrambled(node) : 0;
        }
        entries.merge(key, entry, (known, seen) -> seen.cost < known.cost ? seen : known);
        if (entries.size() > most) {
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
