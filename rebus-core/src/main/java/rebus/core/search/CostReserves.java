package rebus.core.search;

/**
 * For each request, a cost that its insertion seldom stays under. A step sets these aside for the requests that it has yet to
 * insert, and so learns sooner that it is hopeless.
 */
final class CostReserves {
    private static final double QUANTILE = 0.15;
    private static final double PACE = 0.05;

    private final CostScale scale;
    private final double[] reserves;

    CostReserves(int requests, CostScale scale) {
        this.scale = scale;
        reserves = new double[requests];
    }

    double of(int request) {
        return reserves[request];
    }

    double of(RemovedJobs removed) {
        double sum = 0;
        for (int index = 0; index < removed.size(); index++) {
            sum += reserves[removed.request(index)];
        }
        return sum;
    }

    void observe(int request, double cost) {
        double step = PACE * scale.value() * (cost < reserves[request] ? QUANTILE - 1 : QUANTILE);
        reserves[request] = Math.max(0, Math.min(2 * scale.value(), reserves[request] + step));
    }
}
