package rebus.core.search;

import java.util.function.Consumer;
import rebus.core.Progress;
import rebus.core.insertion.Snapshot;

/** The best schedule of a search, of which it keeps the listener informed. */
final class BestSchedule {
    private record Report(double fraction, long iterations, double cost, int unserved) implements Progress {}

    private final SearchThreads threads;
    private final Consumer<Progress> listener;
    private Snapshot best;

    BestSchedule(Snapshot first, SearchThreads threads, Consumer<Progress> listener) {
        this.threads = threads;
        this.listener = listener;
        best = first;
        report();
    }

    Snapshot best() {
        return best;
    }

    /** Takes a schedule if it is better, and tells whether it was. */
    boolean offer(Snapshot found) {
        boolean better = found.isBetterThan(best);
        best = better ? found : best;
        report();
        return better;
    }

    void report() {
        listener.accept(new Report(
                threads.spent(),
                threads.steps(),
                best.score().cost(),
                best.score().unserved()));
    }
}
