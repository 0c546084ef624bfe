package rebus.core.insertion;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import rebus.core.problem.Problem;
import rebus.core.route.Router;

/** Section 4 of the paper: the hardest request first, each where it costs least. */
public final class Construction {
    private Construction() {}

    /** Inserts the schedule's unserved requests until none of them fits. */
    public static void complete(Schedule schedule, Router router) {
        complete(schedule, router, request -> true);
    }

    /** The same for some of them. */
    public static void complete(Schedule schedule, Router router, IntPredicate wanted) {
        insertAll(schedule, router.problem, new GroupInserter(router, schedule), wanted);
    }

    /** The same for all, with another way to find the cheapest insertion. */
    public static void completeBy(Schedule schedule, Router router, IntFunction<@Nullable Insertion> cheapest) {
        insertAll(schedule, router.problem, new GroupInserter(router, schedule, cheapest), request -> true);
    }

    private static void insertAll(Schedule schedule, Problem problem, GroupInserter inserter, IntPredicate wanted) {
        // A later insertion can make room for a request that found none: by a short cut, or by a hire to share.
        for (boolean again = true; again; ) {
            again = false;
            BitSet failed = new BitSet();
            for (int request : hardestFirst(schedule.unserved(), problem)) {
                if (failed.get(request) || schedule.slotOf(request) != Schedule.UNSERVED || !wanted.test(request)) {
                    continue;
                }
                // Taking the rest of its group out makes room too.
                boolean wasPartlyServed = schedule.isPartlyServed(request);
                if (inserter.insert(request)) {
                    again |= !failed.isEmpty() || wasPartlyServed;
                } else {
                    failed.set(request);
                    IntStream.of(problem.links.groupOf(request)).forEach(failed::set);
                    again |= wasPartlyServed && !schedule.isPartlyServed(request);
                }
            }
        }
    }

    private static List<Integer> hardestFirst(int[] requests, Problem problem) {

        return Arrays.stream(requests)
                .boxed()
                .sorted(Comparator.<Integer>comparingInt(problem.ranks::of)
                        .thenComparingDouble(request -> -problem.difficulty(request)))
                .toList();
    }
}
