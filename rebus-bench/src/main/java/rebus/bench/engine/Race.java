package rebus.bench.engine;

import com.google.common.math.Quantiles;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;

/** Times several pieces of work in turns, so that a drift in the machine's speed meets all alike. */
final class Race {
    private Race() {}

    /** The median milliseconds of each, after all have run for a while to warm up. */
    static double[] medians(Duration warmUp, int rounds, List<Runnable> entrants) {
        long warmUntil = System.nanoTime() + warmUp.toNanos();
        while (System.nanoTime() - warmUntil < 0) {
            entrants.forEach(Runnable::run);
        }
        double[][] millis = new double[entrants.size()][rounds];
        for (int round = 0; round < rounds; round++) {
            for (int entrant = 0; entrant < entrants.size(); entrant++) {
                long began = System.nanoTime();
                entrants.get(entrant).run();
                millis[entrant][round] = (System.nanoTime() - began) / 1e6;
            }
        }
        return Arrays.stream(millis).mapToDouble(Quantiles.median()::compute).toArray();
    }
}
