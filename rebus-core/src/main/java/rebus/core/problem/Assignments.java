package rebus.core.problem;

import java.util.List;
import org.jspecify.annotations.Nullable;
import rebus.api.day.Request;
import rebus.core.binding.Assignment;
import rebus.core.binding.Charge;
import rebus.core.binding.Rule;

/**
 * Who may carry whom, and at what cost.
 *
 * <p>The table is filled as {@link Legs} fills its costs. The cells of one request lie together, since an insertion asks
 * every vehicle about the same request.
 */
public final class Assignments {
    /** The cost of a request that may not ride there. */
    public static final double REFUSED = Double.POSITIVE_INFINITY;

    private static final int SHARE_OF_HEAP = 8;
    private static final long MOST_CELLS = 100_000_000;

    private final List<Request> requests;
    private final int[] groupOf;
    private final List<Rule<Assignment>> admissions;
    private final double changePenalty;
    private final @Nullable Carrier[] homes;
    private final int stride;
    private final double @Nullable [] costs;

    /** With a table for this many carriers if there is room; with none for 0. */
    Assignments(
            List<Request> requests,
            int[] groupOf,
            List<Rule<Assignment>> admissions,
            double changePenalty,
            int tabulatedCarriers) {
        this.requests = requests;
        this.groupOf = groupOf;
        this.admissions = admissions;
        this.changePenalty = changePenalty;
        homes = new Carrier[requests.size()];
        stride = tabulatedCarriers;
        long cells = (long) stride * requests.size();
        long room = Math.min(MOST_CELLS, Runtime.getRuntime().maxMemory() / SHARE_OF_HEAP / Double.BYTES);
        costs = cells > 0 && cells <= room ? new double[(int) cells] : null;
    }

    /** Any other carrier is then charged the change penalty for the request. No plan shows that. */
    void setHome(int request, Carrier home) {
        homes[request] = home;
    }

    /** What carrying a request costs in a shift, or {@link #REFUSED}. */
    public double cost(Shift shift, int request) {
        return shift.group == groupOf[request]
                ? tabulated(shift.carrier, request) + penalty(shift.carrier, request)
                : REFUSED;
    }

    /** The cost of a request that is in the shift, where a dispatcher may have forced it. */
    public double costEvenIfRefused(Shift shift, int request) {
        double cost = cost(shift, request);
        return cost == REFUSED ? charge(shift.carrier, request) + penalty(shift.carrier, request) : cost;
    }

    private double penalty(Carrier carrier, int request) {
        Carrier home = homes[request];
        return home == null || home == carrier ? 0 : changePenalty;
    }

    private double tabulated(Carrier carrier, int request) {
        double[] table = costs;
        if (table == null) {
            return ask(carrier, request);
        }
        double cell = table[request * stride + carrier.index];
        if (Double.doubleToRawLongBits(cell) == 0) {
            cell = -ask(carrier, request);
            table[request * stride + carrier.index] = cell;
        }
        return -cell;
    }

    private double ask(Carrier carrier, int request) {
        boolean admitted = Rule.allAllow(admissions, new Assignment(carrier.vehicle, requests.get(request)));
        return admitted ? charge(carrier, request) : REFUSED;
    }

    private double charge(Carrier carrier, int request) {
        return Charge.sum(carrier.charges.assignments(), new Assignment(carrier.vehicle, requests.get(request)));
    }
}
