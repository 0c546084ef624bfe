package rebus.bench.peers;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.Callable;
import rebus.bench.peers.Result.Trial;
import rebus.bench.peers.Solver.Budget;

/** Makes runs one after another, with solvers of its own, until none is left. Several lanes can share one queue. */
record Lane(Map<Contender, Solver> solvers, Queue<Trial> trials, Duration time, int threads)
        implements Callable<List<Result>> {

    /** Lets a solver run unmeasured on the first file that it will meet. */
    void warmUp(Contender contender, Duration length) throws IOException {
        Solver solver = solvers.get(contender);
        for (Trial trial : trials) {
            if (solver != null && solver.handles(trial.instance()) && !length.isZero()) {
                solver.solve(trial.instance(), new Budget(length, 1, trial.seed()));
                return;
            }
        }
    }

    @Override
    public List<Result> call() throws IOException {
        List<Result> results = new ArrayList<>();
        for (Trial trial = trials.poll(); trial != null; trial = trials.poll()) {
            Solver solver = Objects.requireNonNull(solvers.get(trial.contender()));
            if (!solver.handles(trial.instance())) {
                continue;
            }
            Result result =
                    Result.judge(trial, solver.solve(trial.instance(), new Budget(time, threads, trial.seed())));
            System.err.println(ResultTables.line(result));
            results.add(result);
        }
        return results;
    }
}
