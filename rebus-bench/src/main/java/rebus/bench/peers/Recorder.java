package rebus.bench.peers;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import rebus.bench.peers.Solver.Milestone;
import rebus.bench.peers.Solver.Solution;

/** A stopwatch that keeps the best routes it is shown, and when each gain came. */
final class Recorder {
    private final long began = System.nanoTime();
    private final Instance instance;
    private final List<Milestone> milestones = new ArrayList<>();
    private List<List<Integer>> best = List.of();
    private Score bestScore;

    Recorder(Instance instance) {
        this.instance = instance;
        bestScore = Score.of(instance, best);
    }

    double seconds() {
        return (System.nanoTime() - began) / 1e9;
    }

    void offer(List<List<Integer>> routes) {
        Score score = Score.of(instance, routes);
        if (!bestScore.isNoWorseThan(score, instance)) {
            best = routes;
            bestScore = score;
            milestones.add(new Milestone(seconds(), score));
        }
    }

    Solution finish(OptionalLong steps) {
        return new Solution(best, List.copyOf(milestones), steps, seconds());
    }
}
