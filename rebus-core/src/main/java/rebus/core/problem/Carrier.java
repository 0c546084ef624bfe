package rebus.core.problem;

import java.util.List;
import org.jspecify.annotations.Nullable;
import rebus.api.day.Request;
import rebus.api.day.Taxi;
import rebus.api.day.Vehicle;
import rebus.core.binding.Assignment;
import rebus.core.binding.Binding;
import rebus.core.binding.Charge;
import rebus.core.binding.Charges;
import rebus.core.binding.Rule;

/** A vehicle or tariff with what it is charged. Its shifts, or its hires, share this. */
public final class Carrier {
    /** The assignment cost of a request that may not ride here. */
    public static final double REFUSED = Double.POSITIVE_INFINITY;

    public final int index;
    public final Vehicle vehicle;
    public final Charges charges;
    public final Legs legs;
    public final double useCost;
    public final boolean isTaxi;

    /** The most routes at once: a tariff's count. */
    public final int mostRoutes;

    /** Whether a route's cost or fate depends on the times that would be published. */
    public final boolean readsTimes;

    private final List<Request> requests;
    private final List<Rule<Assignment>> admissions;

    /** Filled as {@link Legs} fills its costs. */
    private final double @Nullable [] assignmentCosts;

    Carrier(int index, Vehicle vehicle, Binding binding, LegTables tables, List<Request> requests, boolean tabulate) {
        this.index = index;
        this.vehicle = vehicle;
        this.requests = requests;
        charges = binding.chargesOf(vehicle);
        legs = tables.legsFor(vehicle.speedFactor(), charges.legs());
        useCost = Charge.sum(charges.uses(), vehicle);
        isTaxi = vehicle instanceof Taxi;
        mostRoutes = vehicle instanceof Taxi taxi ? taxi.count().orElse(Integer.MAX_VALUE) : Integer.MAX_VALUE;
        readsTimes = !charges.stops().isEmpty()
                || !charges.routes().isEmpty()
                || !binding.rules().routes().isEmpty();
        admissions = binding.rules().admissions();
        assignmentCosts = tabulate ? new double[requests.size()] : null;
    }

    /** The cost of carrying a request, or {@link #REFUSED}. */
    double assignmentCost(int request) {
        double[] table = assignmentCosts;
        if (table == null) {
            return ask(request);
        }
        if (Double.doubleToRawLongBits(table[request]) == 0) {
            table[request] = -ask(request);
        }
        return -table[request];
    }

    /** The cost of carrying a request, whether or not it is admitted. */
    public double chargeFor(int request) {
        return Charge.sum(charges.assignments(), new Assignment(vehicle, requests.get(request)));
    }

    private double ask(int request) {
        return Rule.allAllow(admissions, new Assignment(vehicle, requests.get(request))) ? chargeFor(request) : REFUSED;
    }
}
