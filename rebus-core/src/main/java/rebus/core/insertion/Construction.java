package rebus.core.insertion;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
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
        Inserter inserter = new Inserter(router);
        complete(
                schedule,
                router.problem,
                request -> wanted.test(request) ? inserter.cheapest(request, schedule) : null);
    }

    /** The same, with another way to find the cheapest insertion. */
    public static void complete(Schedule schedule, Problem problem, IntFunction<@Nullable Insertion> cheapest) {
        List<Integer> waiting = hardestFirst(schedule.unserved(), problem);
        // A later insertion can make room for a request that found none: by a short cut, or by a hire to share.
        for (boolean again = true; again; ) {
            again = false;
            List<Integer> left = new ArrayList<>();
            for (int request : waiting) {
                Insertion insertion = cheapest.apply(request);
                if (insertion == null) {
                    left.add(request);
                } else {
                    schedule.apply(insertion);
                    again = !left.isEmpty();
                }
            }
            waiting = left;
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
