package rebus.bench.peers;

import com.graphhopper.jsprit.core.problem.constraint.HardActivityConstraint;
import com.graphhopper.jsprit.core.problem.misc.JobInsertionContext;
import com.graphhopper.jsprit.core.problem.solution.route.activity.DeliverShipment;
import com.graphhopper.jsprit.core.problem.solution.route.activity.TourActivity;
import java.util.List;
import rebus.bench.peers.Instance.Node;

/**
 * Ride limits and route duration for jsprit, exactly: it may delay a pickup to shorten a ride, which jsprit's own limit
 * on time in the vehicle cannot. It is asked only once windows and loads have passed, and allocates nothing.
 */
final class JspritRideLimits implements HardActivityConstraint {
    private static final double NOISE = 1e-9;

    private final Instance instance;
    private final Node[] nodes;
    private final double[][] distances;
    private final int[] stops;
    private final int[] positionOfNode;
    private final double[] begin;

    /** By position: the minutes of driving and service since the start. */
    private final double[] busy;

    private int size;

    JspritRideLimits(Instance instance, double[][] distances) {
        this.instance = instance;
        this.distances = distances;
        nodes = instance.nodes().toArray(Node[]::new);
        stops = new int[nodes.length];
        positionOfNode = new int[nodes.length];
        begin = new double[nodes.length];
        busy = new double[nodes.length];
    }

    @Override
    public ConstraintsStatus fulfilled(
            JobInsertionContext insertion, TourActivity before, TourActivity added, TourActivity after, double leaves) {
        if (!(added instanceof DeliverShipment)) {
            return ConstraintsStatus.FULFILLED;
        }
        int dropoff = added.getLocation().getIndex();
        layOut(insertion, dropoff);
        if (isTooLongWithoutWaiting(positionOfNode[dropoff])) {
            // No later drop-off can make this ride shorter.
            return ConstraintsStatus.NOT_FULFILLED_BREAK;
        }
        return canBeTimed() ? ConstraintsStatus.FULFILLED : ConstraintsStatus.NOT_FULFILLED;
    }

    private void layOut(JobInsertionContext insertion, int dropoff) {
        List<TourActivity> route = insertion.getRoute().getActivities();
        int pickupAt = insertion.getRelatedActivityContext().getInsertionIndex();
        int dropoffAt = insertion.getActivityContext().getInsertionIndex();
        size = 1;
        begin[0] = nodes[0].opens();
        for (int at = 0; at <= route.size(); at++) {
            if (at == pickupAt) {
                append(nodes[dropoff].pickup());
            }
            if (at == dropoffAt) {
                append(dropoff);
            }
            append(at < route.size() ? route.get(at).getLocation().getIndex() : instance.end());
        }
    }

    private void append(int node) {
        int last = stops[size - 1];
        stops[size] = node;
        positionOfNode[node] = size;
        busy[size] = busy[size - 1] + nodes[last].service() + distances[last][node];
        begin[size++] = nodes[node].opens();
    }

    private boolean canBeTimed() {
        for (int at = 1; at < size; at++) {
            if (isTooLongWithoutWaiting(at)) {
                return false;
            }
        }
        for (int moved = 0; moved < size; moved = delayForLimits()) {
            for (int at = moved; at < size; at++) {
                if (at > 0) {
                    begin[at] = Math.max(begin[at], begin[at - 1] + busy[at] - busy[at - 1]);
                }
                if (begin[at] > nodes[stops[at]].closes() + NOISE) {
                    return false;
                }
            }
        }
        return true;
    }

    /** Delays each pickup, and the start, that is too long before its other end. Gives the first position moved. */
    private int delayForLimits() {
        int first = size;
        for (int at = size - 1; at > 0; at--) {
            int opener = opener(at);
            if (opener < at && begin[opener] < begin[at] - limit(opener) - NOISE) {
                begin[opener] = begin[at] - limit(opener);
                first = Math.min(first, opener);
            }
        }
        return first;
    }

    private boolean isTooLongWithoutWaiting(int at) {
        int opener = opener(at);
        return busy[at] - busy[opener] > limit(opener) + NOISE;
    }

    /** The position of a drop-off's pickup, or of the end's start. A pickup is its own. */
    private int opener(int at) {
        Node node = nodes[stops[at]];
        return node.dropoff() != 0 ? at : positionOfNode[node.pickup()];
    }

    private double limit(int opener) {
        return opener == 0 ? instance.maxDuration() : nodes[stops[opener]].service() + instance.maxRide();
    }
}
