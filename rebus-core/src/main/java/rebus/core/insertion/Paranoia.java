package rebus.core.insertion;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import rebus.api.day.StopKind;
import rebus.core.binding.Witness;
import rebus.core.problem.Nodes;
import rebus.core.problem.Problem;
import rebus.core.route.Audit;
import rebus.core.route.Breach;
import rebus.core.route.Router;
import rebus.core.route.Tense;
import rebus.core.route.Tour;

/** Recomputes what the engine believes. A plugin at fault is named by the {@link Witness} on the way; any other mismatch is ours. */
public final class Paranoia {
    private static final double TOLERANCE = 1e-9;

    private final Router router;
    private final Problem problem;

    public Paranoia(Problem problem) {
        this.problem = problem;
        router = new Router(problem);
    }

    /** Holds the fast insertion of a request against brute force, where it claims to be exact, and returns it. */
    public @Nullable Insertion confirm(int request, Schedule schedule, @Nullable Insertion fast) {
        problem.binding.rules().limitsOf(problem.request(request));
        problem.binding.rules().linksOf(problem.request(request));
        router.lookAt(schedule.others());
        if (fast != null) {
            verify(fast.tour());
        }
        for (int slot = 0; slot < schedule.slots(); slot++) {
            if (schedule.tour(slot).size > Inserter.MOST_STOPS_SCANNED_EXACTLY) {
                return fast;
            }
        }
        Insertion brute = BruteForce.cheapest(request, schedule, router);
        boolean agree = (fast == null || brute == null)
                ? (fast == null && brute == null)
                : isClose(
                        fast.cost(),
                        brute.cost(),
                        fast.tour().cost() + brute.tour().cost());
        require(agree, "the insertion of " + problem.request(request).id() + " differs from that of brute force");
        return fast;
    }

    public void verify(Schedule schedule) {
        router.lookAt(schedule.others());
        int served = 0;
        for (int slot = 0; slot < schedule.slots(); slot++) {
            Tour tour = schedule.tour(slot);
            verify(tour);
            require(schedule.others().holds(tour), "a route of " + tour.shift.name + " breaks a link or a total");
            served += tour.requests;
            for (int node : tour.node) {
                require(
                        !problem.nodes.isRider(node) || schedule.slotOf(Nodes.request(node)) == slot,
                        "a request is in the wrong slot");
            }
        }
        require(served + schedule.unservedCount() == problem.requests(), "a request is lost or served twice");
    }

    private void verify(Tour tour) {
        if (tour.isIdle()) {
            return;
        }
        router.draft.set(tour.shift, tour.stops());
        require(
                (tour.keepsTimes() ? router.time(tour) : router.timeQuickly()) && router.draft.isWellFormed(),
                "a route of " + tour.shift.name + " cannot be driven");
        require(
                router.amounts().sameAs(tour.contribution.amounts),
                "a route of " + tour.shift.name + " adds other amounts to totals than it did");
        List<Breach> breaches = new Audit(router).breaches(tour.shift.name, Tense.IS);
        require(breaches.isEmpty(), "a planned route breaks rules: " + breaches);
        require(
                Arrays.stream(tour.node)
                                        .filter(node -> problem.nodes.kind[node] == StopKind.BREAK)
                                        .count()
                                + tour.offRoad.length
                        == tour.shift.breaks.length,
                "a break is lost");
        double cost = Arrays.stream(router.itemise()).sum();
        require(
                isClose(cost, tour.cost(), cost),
                "a route of " + tour.shift.name + " costs " + cost + ", not " + tour.cost());
    }

    private static boolean isClose(double one, double other, double scale) {
        return Math.abs(one - other) <= TOLERANCE * (1 + scale);
    }

    private static void require(boolean holds, String otherwise) {
        if (!holds) {
            throw new IllegalStateException("the paranoid check failed, with no plugin at fault: " + otherwise);
        }
    }
}
