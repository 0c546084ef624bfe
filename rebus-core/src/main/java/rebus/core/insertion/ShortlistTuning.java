package rebus.core.insertion;

/**
 * Measures how well a shortlist's order predicts what candidates really cost, and adapts the list to it.
 *
 * <p>Now and then an insertion is <i>audited</i>: it prices a long list in full. That shows what each shorter list would have
 * lost, and how much timed cost comes with added driving, as it does where a route shape charges for distance.
 */
final class ShortlistTuning {
    /** Pricing one more candidate pays if it saves this share of the scale, on average. */
    private static final double WORTH_PRICING = 0.01;

    private static final double MOST_REGRET = 2;
    private static final int AUDITS_REMEMBERED = 256;
    private static final int FIRST_AUDITS = 32;
    private static final int INSERTIONS_PER_AUDIT = 128;

    /** The rate for driving is one that few candidates stay under, so that it can also prune. */
    private static final double QUANTILE = 0.1;

    /** So many candidates cost less than their key and the error that is reckoned with. More would lose quality. */
    private static final double SHARE_UNDERRATED = 0.2;

    /** So that among equal keys less driving comes first: a millisecond counts as this share of the scale. */
    private static final double TIE = 1e-13;

    /** By length less one: the mean loss against the whole list, in multiples of the scale. */
    private final double[] regret = new double[Shortlist.CAPACITY];

    private final RecentQuantile rate = new RecentQuantile(QUANTILE, 0);
    private final RecentQuantile error = new RecentQuantile(SHARE_UNDERRATED, Double.NEGATIVE_INFINITY);
    private long insertions;
    private long audits;
    private double scale;
    private int width = 2;

    private final double worthPricing;

    /** @param effort what pricing a candidate takes, as a multiple of the usual */
    ShortlistTuning(double effort) {
        worthPricing = WORTH_PRICING * effort;
    }

    /** Takes the size of an ordinary change in cost. */
    void setScale(double ordinary) {
        scale = ordinary;
    }

    /** How many candidates to price. */
    int width() {
        return width;
    }

    /** The timed cost that a millisecond more of driving is all but sure to bring. */
    double perMilli() {
        return Math.max(0, rate.value());
    }

    /** By how much a candidate near the top of a list is likely to cost more than its key. It may be negative. */
    double leastError() {
        return error.value();
    }

    void observeError(double costLessKey) {
        error.add(costLessKey);
    }

    double tiePerMilli() {
        return Math.max(Double.MIN_NORMAL, TIE * scale);
    }

    boolean isAuditDue() {
        insertions++;
        return insertions % (audits < FIRST_AUDITS ? 2 : INSERTIONS_PER_AUDIT) == 0;
    }

    void observeRate(double timedCost, long driving) {
        if (driving > 0) {
            rate.add(timedCost / driving);
        }
    }

    /** Takes the real costs of a list in its order, infinite where a candidate was refused. */
    void observeCosts(double[] costs, int count, double budget) {
        double best = budget;
        for (int index = 0; index < count; index++) {
            best = Math.min(best, costs[index]);
        }
        if (scale == 0 || best == Double.POSITIVE_INFINITY) {
            return;
        }
        double weight = 1.0 / Math.min(++audits, AUDITS_REMEMBERED);
        double found = Double.POSITIVE_INFINITY;
        int priced = 0;
        for (int length = 1; length <= regret.length; length++) {
            // A list goes on past its length until it has a candidate that is not refused.
            while (priced < count && (priced < length || found == Double.POSITIVE_INFINITY)) {
                found = Math.min(found, costs[priced++]);
            }
            double loss = Math.min(MOST_REGRET, (Math.min(found, budget) - best) / scale);
            regret[length - 1] += weight * (loss - regret[length - 1]);
        }
        width = 1;
        for (int length = 2; length <= regret.length; length++) {
            if (regret[width - 1] - regret[length - 1] > worthPricing * (length - width)) {
                width = length;
            }
        }
    }
}
