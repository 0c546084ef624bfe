package rebus.core.insertion;

import java.util.Arrays;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import rebus.core.route.BreakPlacer;
import rebus.core.route.Router;
import rebus.core.route.Tour;

/**
 * Candidates that have passed the cheap tests, in order of tabulated cost, waiting for the dear ones.
 *
 * <p>An insertion can lower the stop and route costs of its tour, at most to nothing. So the tabulated change less those
 * costs is a bound on what it adds. An exact list orders by that bound and loses no candidate: when full, it settles those it
 * has. A short list orders by the tabulated change, and drops its dearest.
 */
final class Shortlist {
    private static final int CAPACITY = 32;

    /** Among equal costs the shorter ride wins: each stop that it passes counts as this share of the tour's cost, just above rounding. */
    private static final double NUDGE = 1e-13;

    private static final class Candidate {
        @Nullable
        Tour tour;

        int slot;
        int pickupAfter;
        int dropoffAfter;
        double tabulated;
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

    private final Router router;
    private final BooleanSupplier blinks;
    private final Candidate[] waiting = new Candidate[CAPACITY];
    private final Candidate winner = new Candidate();
    private int count;
    private int length;
    private boolean exact;
    private int request;
    private double winningCost;
    private double winningTimedCost;
    private boolean draftIsWinner;
    private double triedUpTo;

    /** A candidate whose key is this or more is of no interest. */
    double cutoff;

    /** The lowest key that was offered since this was last set, and is not known to be refused. */
    double lowestOffered;

    Shortlist(Router router, BooleanSupplier blinks) {
        this.blinks = blinks;
        this.router = router;
        Arrays.setAll(waiting, index -> new Candidate());
    }

    void beginExact(int forRequest) {
        begin(forRequest, CAPACITY, Double.POSITIVE_INFINITY, true);
    }

    void beginShort(int forRequest, int most, double budget) {
        begin(forRequest, Math.min(most, CAPACITY), budget, false);
    }

    private void begin(int forRequest, int most, double budget, boolean loseNone) {
        request = forRequest;
        length = most;
        exact = loseNone;
        count = 0;
        cutoff = budget;
        triedUpTo = Double.NEGATIVE_INFINITY;
        winner.tour = null;
        winningCost = Double.POSITIVE_INFINITY;
    }

    /** It may overwrite the router's draft. */
    BreakPlacer breaks() {
        draftIsWinner = false;
        return router.breaks;
    }

    /** How far a tour's keys lie below its tabulated changes. */
    double allowance(Tour tour) {
        return exact ? tour.timedCost : 0;
    }

    void offer(Tour tour, int slot, int pickupAfter, int dropoffAfter, double tabulated) {
        double nudge = NUDGE * (dropoffAfter - pickupAfter) * (1 + tour.tabulatedCost);
        double key = tabulated + nudge - allowance(tour);
        if (key <= triedUpTo) {
            return;
        }
        lowestOffered = Math.min(lowestOffered, key);
        if (blinks.getAsBoolean()) {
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
        candidate.tabulated = tabulated;
        candidate.nudge = nudge;
        candidate.key = key;
        if (count == length && !exact) {
            cutoff = waiting[count - 1].key;
        }
    }

    /** Times and prices the waiting candidates that can still win. */
    void settle() {
        for (int index = 0; index < count; index++) {
            Candidate candidate = waiting[index];
            Tour tour = candidate.tour();
            if (candidate.tabulated + candidate.nudge - tour.timedCost >= winningCost) {
                continue;
            }
            router.draft.splice(tour, request, candidate.pickupAfter, candidate.dropoffAfter);
            double timedCost = router.timedCost();
            double cost = candidate.tabulated + candidate.nudge + (timedCost - tour.timedCost);
            draftIsWinner = cost < winningCost;
            if (draftIsWinner) {
                winner.copy(candidate);
                winningCost = cost;
                winningTimedCost = timedCost;
            }
        }
        count = 0;
        if (exact) {
            cutoff = winningCost;
        }
    }

    /** Settles a short list. If all on it were refused and others were dropped, makes ready for those and returns true. */
    boolean settleOrReopen(double budget) {
        boolean wasFull = count == length;
        settle();
        if (winner.tour != null || !wasFull) {
            return false;
        }
        triedUpTo = cutoff;
        cutoff = budget;
        return true;
    }

    @Nullable
    Insertion winner() {
        if (winner.tour == null) {
            return null;
        }
        if (!draftIsWinner) {
            router.draft.splice(winner.tour(), request, winner.pickupAfter, winner.dropoffAfter);
            router.solve();
            router.draft.fillLoads();
        }
        return new Insertion(winner.slot, router.keep(winningTimedCost), winningCost - winner.nudge);
    }
}
