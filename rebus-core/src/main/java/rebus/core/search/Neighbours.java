package rebus.core.search;

import java.util.Arrays;
import java.util.Comparator;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.stream.IntStream;
import rebus.core.problem.Nodes;
import rebus.core.problem.Problem;

/** For each pickup and drop-off, the stops nearest to it in place and time. A list is made when first asked for; threads share them. */
final class Neighbours {
    private static final int KEPT = 64;

    /** Only this many stops, those nearest in time, are compared, so that a list costs the same on any large day. */
    private static final int COMPARED = 1200;

    private static final double WEIGHT_OF_TIME_APART = 0.1;
    private static final double WEIGHT_OF_TIME_BETWEEN_WINDOWS = 0.2;

    private final Problem problem;
    private final Nodes nodes;
    private final int[] time;
    private final int[] byTime;
    private final int[] rankInTime;
    private final AtomicReferenceArray<int[]> lists;
    private int lastRank = Integer.MAX_VALUE;

    /** Where goals read times, a stop is taken to be near its desired time, which tells more than the middle of a wide window. */
    Neighbours(Problem problem, boolean timesMatter) {
        this.problem = problem;
        nodes = problem.nodes;
        int stops = 2 * problem.requests();
        time = new int[stops];
        Arrays.setAll(time, stop -> timesMatter ? desiredTime(stop) : nodes.middle(stop));
        byTime = IntStream.range(0, stops)
                .boxed()
                .sorted(Comparator.<Integer>comparingInt(stop -> problem.groupOf(Nodes.request(stop)))
                        .thenComparingInt(stop -> time[stop]))
                .mapToInt(Integer::intValue)
                .toArray();
        rankInTime = new int[stops];
        for (int rank = 0; rank < stops; rank++) {
            rankInTime[byTime[rank]] = rank;
        }
        lists = new AtomicReferenceArray<>(stops);
    }

    /** When a pickup or drop-off is likely to be served. */
    int timeOf(int stop) {
        return time[stop];
    }

    /** Leaves the requests of later ranks out of the lists. Only while no other thread uses them. */
    void ignoreRanksAfter(int rank) {
        lastRank = rank;
        for (int stop = 0; stop < lists.length(); stop++) {
            lists.set(stop, null);
        }
    }

    boolean ignores(int request) {
        return problem.ranks.of(request) > lastRank;
    }

    /** The stops of the same group, the nearest first, beginning with the stop itself. */
    int[] of(int stop) {
        int[] list = lists.get(stop);
        if (list == null) {
            list = nearest(stop);
            lists.set(stop, list);
        }
        return list;
    }

    private int desiredTime(int stop) {
        int pickup = Nodes.pickup(Nodes.request(stop));
        int dropoff = pickup + 1;
        double ride = nodes.service[pickup]
                + 1000 * problem.places.travel().seconds(nodes.place[pickup], nodes.place[dropoff]);
        double desired = nodes.target[stop] != Nodes.NO_TARGET
                ? nodes.target[stop]
                : stop == pickup ? nodes.target[dropoff] - ride : nodes.target[pickup] + ride;
        return (int) Math.max(nodes.soonest[stop], Math.min(nodes.lastChance[stop], desired));
    }

    private int[] nearest(int stop) {
        int first = Math.max(0, Math.min(rankInTime[stop] - COMPARED / 2, byTime.length - COMPARED));
        int group = problem.groupOf(Nodes.request(stop));
        long[] nearest = new long[2 * KEPT];
        int count = 0;
        long farthest = Long.MAX_VALUE;
        for (int rank = first; rank < Math.min(byTime.length, first + COMPARED); rank++) {
            int other = byTime[rank];
            long key = (other == stop ? 0 : 1 + distance(stop, other)) << Integer.SIZE | other;
            if (key < farthest
                    && problem.groupOf(Nodes.request(other)) == group
                    && (other == stop || !ignores(Nodes.request(other)))) {
                nearest[count++] = key;
            }
            if (count == nearest.length) {
                Arrays.sort(nearest);
                count = KEPT;
                farthest = nearest[KEPT - 1];
            }
        }
        Arrays.sort(nearest, 0, count);
        int[] list = new int[Math.min(count, KEPT)];
        for (int index = 0; index < list.length; index++) {
            list[index] = (int) nearest[index];
        }
        return list;
    }

    private long distance(int stop, int other) {
        double driving =
                Math.min(Nodes.HORIZON, 1000 * problem.places.travel().seconds(nodes.place[stop], nodes.place[other]));
        long between = Math.max(
                (long) nodes.soonest[stop] - nodes.lastChance[other],
                (long) nodes.soonest[other] - nodes.lastChance[stop]);
        return (long) (driving
                + WEIGHT_OF_TIME_APART * Math.abs(time[stop] - time[other])
                + WEIGHT_OF_TIME_BETWEEN_WINDOWS * Math.max(0, between));
    }
}
