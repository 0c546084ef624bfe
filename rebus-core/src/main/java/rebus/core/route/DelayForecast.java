package rebus.core.route;

import rebus.core.problem.Legs;
import rebus.core.problem.Nodes;

/**
 * Forecasts the {@link Lateness} at each stop of the timed draft, in one pass. The driver leaves as planned, begins a pickup or
 * break no sooner than planned, and a drop-off no sooner than its window opens. Arrays are by position.
 */
public final class DelayForecast {
    private final Nodes nodes;
    private final Draft draft;
    private final Timetable times;
    private final Pricings pricings;
    private LatenessShape shape = LatenessShape.USUAL;

    /** Of the arrival, against the planned start of service. */
    private double[] arrivalMean = new double[0];

    private double[] arrivalVariance = new double[0];

    /** Of the start of service. */
    private double[] mean = new double[0];

    private double[] variance = new double[0];

    /** Of the departure, whose mean is that of the start of service. */
    private double[] leavingVariance = new double[0];

    private double[] passedOn = new double[0];

    DelayForecast(Nodes nodes, Draft draft, Timetable times, Pricings pricings) {
        this.nodes = nodes;
        this.draft = draft;
        this.times = times;
        this.pricings = pricings;
    }

    /** Forecasts a draft whose first stops have been made, at the times that they have. */
    public void run(int made) {
        Lateness lateness = pricings.of(draft.shift().carrier).lateness;
        lateness.reset();
        shape = lateness.shape;
        makeRoom();
        for (int k = 1; k < draft.size() - 1; k++) {
            if (k >= made) {
                int drive = times.drive(k) == Legs.NO_WAY ? 0 : times.drive(k);
                int setup = Math.min(drive, draft.setup(k));
                lateness.drive(drive - setup, (double) times.begin[k] - times.depart[k - 1] - setup);
            }
            arrivalMean[k] = lateness.mean;
            arrivalVariance[k] = lateness.variance;
            passedOn[k] = lateness.waitUntil(soonest(k));
            mean[k] = lateness.mean;
            variance[k] = lateness.variance;
            if (k >= made && nodes.isRider(draft.node[k])) {
                lateness.handle(times.depart[k] - times.begin[k]);
            }
            leavingVariance[k] = lateness.variance;
        }
    }

    /** How soon the driver would begin, against the plan. */
    private int soonest(int k) {
        int node = draft.node[k];
        return nodes.boards[node] < 0 ? Math.min(0, nodes.stated.opens[node] - times.begin[k]) : 0;
    }

    /** The chance that service at a position starts after a time. */
    public double chanceAfter(int k, long time) {
        double margin = (double) (time - times.begin[k]);
        return margin < 0 && margin < soonest(k) ? 1 : shape.exceeds(margin - arrivalMean[k], arrivalVariance[k]);
    }

    /** The chance that the ride which ends at a position is longer than the rules allow. Being late at both its ends does not lengthen it. */
    public double chanceOfLongRide(int k) {
        int longest = nodes.stated.ride[draft.node[k]];
        if (longest == Nodes.NO_LIMIT) {
            return 0;
        }
        int pickup = times.positionOf(draft.node[k] - 1);
        double shared = leavingVariance[pickup];
        for (int between = pickup + 1; between <= k; between++) {
            shared *= passedOn[between];
        }
        double margin = (double) longest - (times.begin[k] - times.depart[pickup]) - (mean[k] - mean[pickup]);
        double itsVariance = variance[k] + leavingVariance[pickup] - 2 * shared;
        return shape.exceeds(margin, itsVariance > 0 ? itsVariance : 0);
    }

    private void makeRoom() {
        if (mean.length < draft.size()) {
            mean = new double[2 * draft.size()];
            variance = new double[mean.length];
            arrivalMean = new double[mean.length];
            arrivalVariance = new double[mean.length];
            leavingVariance = new double[mean.length];
            passedOn = new double[mean.length];
        }
    }
}
