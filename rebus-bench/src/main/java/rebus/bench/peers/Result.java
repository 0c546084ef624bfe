package rebus.bench.peers;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import rebus.bench.peers.Solver.Milestone;
import rebus.bench.peers.Solver.Solution;

/** One solver's run on one file, as the checker sees it. */
record Result(Trial trial, Solution solution, Score score, List<String> faults) {
    /** A run to be made. */
    record Trial(Instance instance, BestKnown best, Contender contender, long seed) {}

    static Result judge(Trial trial, Solution solution) {
        Instance instance = trial.instance();
        return new Result(
                trial, solution, Score.of(instance, solution.routes()), Checker.faults(instance, solution.routes()));
    }

    /** Only routes that keep the rules and serve everybody can be compared with the best known. */
    boolean isComplete() {
        return faults.isEmpty() && score.unserved() == 0;
    }

    double gap() {
        return trial.best().distanceGap(score);
    }

    OptionalDouble stepsPerSecond() {
        return solution.steps().stream()
                .mapToDouble(steps -> steps / solution.seconds())
                .findFirst();
    }

    /** The best that it had by then, if that served everybody. */
    Optional<Score> scoreAt(double seconds) {
        return solution.milestones().stream()
                .filter(milestone -> milestone.seconds() <= seconds)
                .reduce((earlier, later) -> later)
                .map(Milestone::score)
                .filter(then -> then.unserved() == 0);
    }

    /** When it first did as well as this; infinite if never. */
    double secondsToReach(Score target) {
        return solution.milestones().stream()
                .filter(milestone -> faults.isEmpty() && milestone.score().isNoWorseThan(target, trial.instance()))
                .mapToDouble(Milestone::seconds)
                .findFirst()
                .orElse(Double.POSITIVE_INFINITY);
    }
}
