package rebus.core.oracle;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.optim.linear.LinearConstraint;
import org.apache.commons.math3.optim.linear.LinearConstraintSet;
import org.apache.commons.math3.optim.linear.LinearObjectiveFunction;
import org.apache.commons.math3.optim.linear.NonNegativeConstraint;
import org.apache.commons.math3.optim.linear.Relationship;
import org.apache.commons.math3.optim.linear.SimplexSolver;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import rebus.api.day.Request;
import rebus.api.day.StopKind;
import rebus.api.day.Vehicle;
import rebus.core.oracle.PlainRoute.Visit;
import rebus.core.oracle.RandomPrices.Addend;
import rebus.core.settings.Timing;

/**
 * The cheapest timing of a route under {@link RandomPrices}, as a linear program for a library's simplex method, with none of
 * the engine's code. A square is replaced by tangents, which lie below it. So no timing costs less than the program's value.
 */
public final class TimingProgram {
    private static final double MINUTE = 60_000;
    private static final int NONE = -1;

    /** Tangents this far to each side of a timing make up for its being rounded to milliseconds. */
    private static final double[] TANGENTS = {-0.005, 0.005};

    /** The price of "the begin of one stop, less that of another, plus some milliseconds". */
    private record Charge(int plus, int minus, long millis, Addend addend) {
        double minutesPast(long[] begin) {
            long value = millis + (plus == NONE ? 0 : begin[plus]) - (minus == NONE ? 0 : begin[minus]);
            return addend.side() * (value - addend.point()) / MINUTE;
        }
    }

    private final PlainRoute route;
    private final List<Visit> visits;
    private final int last;
    private final long[] earliest;
    private final List<Charge> charges = new ArrayList<>();

    /** The legs are those that lead to each stop, in milliseconds. */
    public TimingProgram(PlainRoute route, List<Visit> visits, Vehicle vehicle, RandomPrices prices, int[] legs) {
        this.route = route;
        this.visits = visits;
        last = visits.size() - 2;
        earliest = route.begins(Timing.EARLIEST);
        add(last, 1, step(1) + step(last + 1), prices.length(vehicle));
        int aboard = 0;
        for (int k = 1; k <= last; k++) {
            Visit visit = visits.get(k);
            if (k > 1) {
                add(k, k - 1, -step(k), prices.standing(vehicle, aboard > 0 ? "aboard" : "empty"));
            }
            String service = visit.kind() == StopKind.BREAK ? "break" : "handling";
            add(NONE, NONE, step(k + 1) - legs[k + 1], prices.standing(vehicle, service));
            if (visit.kind() == StopKind.PICKUP) {
                Request request = (Request) visit.job();
                add(k, NONE, 0, prices.begin(request, "pickup"));
                add(dropoffOf(k), NONE, 0, prices.begin(request, "dropoff"));
                add(dropoffOf(k), k, legs[k + 1] - step(k + 1), prices.ride(request));
                aboard++;
            } else if (visit.kind() == StopKind.DROPOFF) {
                aboard--;
            }
        }
    }

    /** The service at the stop before, and the drive from there. */
    private long step(int k) {
        return route.arrival(new long[visits.size()], k);
    }

    private int dropoffOf(int pickup) {
        return visits.indexOf(new Visit(StopKind.DROPOFF, visits.get(pickup).job()));
    }

    private void add(int plus, int minus, long millis, List<Addend> addends) {
        addends.forEach(addend -> charges.add(new Charge(plus, minus, millis, addend)));
    }

    public double costAt(long[] begin) {
        double cost = 0;
        for (Charge charge : charges) {
            cost += charge.addend.rate()
                    * Math.pow(Math.max(0, charge.minutesPast(begin)), charge.addend.squared() ? 2 : 1);
        }
        return cost;
    }

    /** The value, with tangents around these times. Its variables are each stop's minutes after its earliest, and the charges. */
    public double lowerBound(long[] around) {
        List<LinearConstraint> rows = new ArrayList<>();
        long[] latest = route.begins(Timing.LATEST);
        for (int k = 1; k <= last; k++) {
            rows.add(atLeast(NONE, k, -latest[k]));
            if (k > 1) {
                rows.add(atLeast(k, k - 1, step(k)));
            }
            if (visits.get(k).kind() == StopKind.PICKUP) {
                rows.add(atLeast(k, dropoffOf(k), route.leastWait(dropoffOf(k), k)));
            }
        }
        rows.add(atLeast(1, last, route.leastWait(last, 1)));
        double[] objective = row(NONE, NONE, 0);
        for (int index = 0; index < charges.size(); index++) {
            Charge charge = charges.get(index);
            objective[last + index] = charge.addend.rate();
            if (!charge.addend.squared()) {
                rows.add(aboveLine(index, 1, 0));
                continue;
            }
            for (double offset : TANGENTS) {
                double at = charge.minutesPast(around) + offset;
                if (at > 0) {
                    rows.add(aboveLine(index, 2 * at, -at * at));
                }
            }
        }
        return new SimplexSolver(1e-7, 10, 1e-9)
                .optimize(
                        new LinearObjectiveFunction(objective, 0),
                        new LinearConstraintSet(rows),
                        GoalType.MINIMIZE,
                        new NonNegativeConstraint(true))
                .getValue();
    }

    private LinearConstraint atLeast(int plus, int minus, long millis) {
        long now = (plus == NONE ? 0 : earliest[plus]) - earliest[minus];
        return new LinearConstraint(row(plus, minus, -1), Relationship.LEQ, (now - millis) / MINUTE);
    }

    private LinearConstraint aboveLine(int index, double slope, double intercept) {
        Charge charge = charges.get(index);
        double[] row = row(charge.plus, charge.minus, slope * charge.addend.side());
        row[last + index] = -1;
        return new LinearConstraint(row, Relationship.LEQ, -slope * charge.minutesPast(earliest) - intercept);
    }

    private double[] row(int plus, int minus, double factor) {
        double[] row = new double[1 + last + charges.size()];
        row[Math.max(0, plus)] += factor;
        row[Math.max(0, minus)] -= factor;
        return Arrays.copyOfRange(row, 1, row.length);
    }
}
