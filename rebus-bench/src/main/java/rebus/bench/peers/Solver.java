package rebus.bench.peers;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.OptionalLong;

/** A contender. One thread uses it, for one file after another. */
interface Solver {
    /** The time includes building the solver's model, but not reading the file. Only REBUS is given more than one thread. */
    record Budget(Duration time, int threads, long seed) {}

    /** The best score so far, at some time after the start. */
    record Milestone(double seconds, Score score) {}

    /**
     * What a solver hands in.
     *
     * @param routes the nodes of each route, without the depots
     * @param steps the rounds of ruin and recreate, for a solver that works so
     */
    record Solution(List<List<Integer>> routes, List<Milestone> milestones, OptionalLong steps, double seconds) {}

    default boolean handles(Instance instance) {
        return true;
    }

    Solution solve(Instance instance, Budget budget) throws IOException;
}
