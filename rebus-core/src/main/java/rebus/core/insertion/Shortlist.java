package rebus.core.insertion;

import java.util.Arrays;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import rebus.core.route.BreakPlacer;
import rebus.core.route.OtherRoutes;
import rebus.core.route.Router;
import rebus.core.route.Tour;

/**
 * Candidates that have passed the cheap tests, in order of tabulated cost, waiting for the dear ones.
 *
 * <p>An insertion can lower the stop and route costs of its tour, at most to nothing. So the tabulated change less those
 * costs is a bound on what it adds. An exact list orders by that bound and loses no candidate: when full, it settles those it
 * has. A short list orders by a forecast of the whole change, and drops its dearest.
 */
final class Shortlist {
    static final int CAPACITY = 32;

    /** So many of an audit's candidates show how far off the keys are that matter. */
    private static final int NEAR_THE_TOP = 4;

    /** Among equal costs the shorter ride wins: each stop that it passes counts as this share of the tour's cost, just above rounding. */
    private static final double NUDGE = 1e-13;

    /** Where misses are priced each candidate is dear, so the lists are shorter. */
    private static final double EFFORT_WITH_FORECAST = 3;

    private static final class Candidate {
        @Nullable
        Tour tour;

        int slot;
        int pickupAfter;
        int dropoffAfter;
        long driving;
        double tabulated;
        double saving;

        /** No more than the timed cost of its tour. */
        double floor;

        double nudge;
        double key;

        Tour tour() {
            return Objects.requireNonNull(tour);
        }

        void copy(Candidate other) {
            tour = other.tour;
            slot = other.slot;
            pickupAfter = other.pickupAfter;
            dropoffAfter = other.dropoffAfter;
            nudge = other.nudge;
        }
    }

    final ShortlistTuning tuning;

    private final Router router;
    private final BooleanSupplier blinks;
    private final Candidate[] waiting = new Candidate[CAPACITY];
    private final Candidate winner = new Candidate();
    private final double[] auditedCosts = new double[CAPACITY];
    private int count;
    private int length;
    private int priced;
    private boolean audited;

    /** Whether a candidate is passed over if its key says that it can hardly win. */
    private boolean trustsKeys;

    private boolean mayHaveMore;

    private double budget;
    private boolean exact;
    private int request;
    private double winningCost;
    private double winningTimedCost;
    private boolean draftIsWinner;

    /** The winner's tour, if it was built at once, as other routes will rely on the very times that were checked. */
    private @Nullable Tour built;

    /** Of the tour that is being scanned: the least that it adds to the cost of totals, or a guess in a short list. */
    private double shared;

    private double triedUpTo;

    /** A candidate whose bound is this or more is of no interest. */
    double cutoff;

    /** The lowest bound that was offered since this was last set, and is not known to be refused. */
    double lowestOffered;

    Shortlist(Router router, BooleanSupplier blinks) {
        this.blinks = blinks;
        this.router = router;
        boolean forecasts = router.problem.carriers.stream()
                .anyMatch(carrier -> !carrier.charges.misses().isEmpty());
        tuning = new ShortlistTuning(forecasts ? EFFORT_WITH_FORECAST : 1);
        Arrays.setAll(waiting, index -> new Candidate());
    }

    void beginExact(int forRequest) {
        begin(forRequest, CAPACITY, Double.POSITIVE_INFINITY, true);
    }

    void beginShort(int forRequest, int most, double limit) {
        begin(forRequest, Math.min(most, CAPACITY), limit, false);
    }

    /** Begins a short list of the length that has been found to pay. One more stands by, in case all those are refused. */
    void beginTuned(int forRequest, double limit, boolean mayAudit) {
        boolean audit = mayAudit && tuning.isAuditDue();
        beginShort(forRequest, audit ? CAPACITY : Math.max(2, tuning.width()), limit);
        audited = audit;
        trustsKeys = mayAudit && !audit;
        priced = audit ? CAPACITY : tuning.width();
    }

    private void begin(int forRequest, int most, double limit, boolean loseNone) {
        request = forRequest;
        length = most;
        priced = most;
        audited = false;
        trustsKeys = false;
        exact = loseNone;
        count = 0;
        budget = limit;
        cutoff = limit;
        triedUpTo = Double.NEGATIVE_INFINITY;
        winner.tour = null;
        built = null;
        winningCost = Double.POSITIVE_INFINITY;
    }

    /** To be called before a tour is scanned. Tells whether the request's links let it in. */
    boolean enter(Tour tour) {
        if (!router.problem.routesInteract()) {
            return true;
        }
        OtherRoutes others = router.others();
        shared = exact ? -others.mostSaved(tour) : others.guess(tour);
        return others.keepsOut(request, tour) == null;
    }

    /** The part of each bound for that tour which comes from totals. */
    double shared() {
        return shared;
    }

    /** It may overwrite the router's draft. */
    BreakPlacer breaks() {
        draftIsWinner = false;
        return router.breaks;
    }

    /** The timed cost that is reckoned with for each millisecond of added driving. It was measured on the own fleet. */
    double perMilli(Tour tour) {
        return exact || tour.shift.carrier.isTaxi ? 0 : tuning.perMilli();
    }

    /** What a candidate adds at least: surely in an exact list, and as a rule in a short one. */
    double bound(Tour tour, double tabulated, long driving) {
        return tabulated + shared + (exact ? -tour.timedCost : perMilli(tour) * driving);
    }

    /** Takes a candidate whose bound is below the cutoff, with the tabulated cost and the milliseconds of driving that it adds. */
    void offer(Tour tour, int slot, int pickupAfter, int dropoffAfter, double tabulated, long driving) {
        double nudge = NUDGE * (dropoffAfter - pickupAfter) * (1 + tour.tabulatedCost);
        double bound = bound(tour, tabulated, driving) + nudge;
        double floor = exact ? router.leastTimedCost(tour, request, pickupAfter, dropoffAfter) : 0;
        double key = exact
                ? bound + floor
                : bound
                        + tuning.tiePerMilli() * driving
                        + router.estimate(tour, request, pickupAfter, dropoffAfter, driving);
        if (key <= triedUpTo || (exact && key >= cutoff)) {
            return;
        }
        lowestOffered = Math.min(lowestOffered, bound);
        if ((count == length && !exact && key >= waiting[count - 1].key) || blinks.getAsBoolean()) {
            return;
        }
        if (count == length && exact) {
            settle();
        }
        int at = count < length ? count++ : count - 1;
        Candidate candidate = waiting[at];
        for (; at > 0 && waiting[at - 1].key > key; at--) {
            waiting[at] = waiting[at - 1];
        }
        waiting[at] = candidate;
        candidate.tour = tour;
        candidate.slot = slot;
        candidate.pickupAfter = pickupAfter;
        candidate.dropoffAfter = dropoffAfter;
        candidate.driving = driving;
        candidate.tabulated = tabulated;
        candidate.saving = exact ? -shared : 0;
        candidate.nudge = nudge;
        candidate.floor = floor;
        candidate.key = key;
        if (count == length && !exact) {
            cutoff = Math.min(budget, waiting[count - 1].key);
        }
    }

    /** Times and prices the waiting candidates that can still win. */
    void settle() {
        for (int index = 0; index < count && (index < priced || winner.tour == null); index++) {
            Candidate candidate = waiting[index];
            Tour tour = candidate.tour();
            double toBeat = trustsKeys ? Math.min(winningCost, budget) : winningCost;
            if (trustsKeys && candidate.key + tuning.leastError() >= toBeat) {
                mayHaveMore = false;
                break;
            }
            double untimed = candidate.tabulated + candidate.nudge - tour.timedCost - candidate.saving;
            if (untimed + candidate.floor >= toBeat && !audited) {
                continue;
            }
            router.draft.splice(tour, request, candidate.pickupAfter, candidate.dropoffAfter);
            double timedCost = router.timedCost(audited ? Router.REFUSED : toBeat - untimed);
            double cost = candidate.tabulated
                    + candidate.nudge
                    + (timedCost - tour.timedCost)
                    + (timedCost == Router.REFUSED ? 0 : router.sharedCost());
            draftIsWinner = cost < toBeat;
            mayHaveMore &= timedCost == Router.REFUSED;
            if (draftIsWinner) {
                winner.copy(candidate);
                winningCost = cost;
                winningTimedCost = timedCost;
                built = router.problem.routesInteract() ? router.keep(timedCost) : null;
            }
            auditedCosts[index] = cost;
            if (audited && timedCost != Router.REFUSED && !tour.shift.carrier.isTaxi) {
                tuning.observeRate(timedCost - tour.timedCost, candidate.driving);
                if (index < NEAR_THE_TOP) {
                    tuning.observeError(cost - candidate.key);
                }
            }
        }
        if (audited && winner.tour != null) {
            tuning.observeCosts(auditedCosts, count, budget);
        }
        count = 0;
        if (exact) {
            cutoff = winningCost;
        }
    }

    /** Settles a short list. If all on it were refused and others were dropped, makes ready for more of those and returns true. */
    boolean settleOrReopen() {
        mayHaveMore = count == length;
        settle();
        if (winner.tour != null || !mayHaveMore) {
            return false;
        }
        triedUpTo = waiting[length - 1].key;
        cutoff = budget;
        length = Math.min(CAPACITY, 2 * length);
        return true;
    }

    @Nullable
    Insertion winner() {
        if (winner.tour == null) {
            return null;
        }
        if (built == null && !draftIsWinner) {
            router.draft.splice(winner.tour(), request, winner.pickupAfter, winner.dropoffAfter);
            router.solve();
            router.draft.fillLoads();
        }
        return new Insertion(
                winner.slot, built != null ? built : router.keep(winningTimedCost), winningCost - winner.nudge);
    }
}
