package rebus.bench.peers;

import com.graphhopper.jsprit.core.algorithm.VehicleRoutingAlgorithm;
import com.graphhopper.jsprit.core.algorithm.acceptor.SolutionAcceptor;
import com.graphhopper.jsprit.core.algorithm.box.Jsprit;
import com.graphhopper.jsprit.core.algorithm.state.StateManager;
import com.graphhopper.jsprit.core.problem.Location;
import com.graphhopper.jsprit.core.problem.VehicleRoutingProblem;
import com.graphhopper.jsprit.core.problem.constraint.ConstraintManager;
import com.graphhopper.jsprit.core.problem.constraint.SoftRouteConstraint;
import com.graphhopper.jsprit.core.problem.job.Shipment;
import com.graphhopper.jsprit.core.problem.solution.VehicleRoutingProblemSolution;
import com.graphhopper.jsprit.core.problem.solution.route.activity.TimeWindow;
import com.graphhopper.jsprit.core.problem.vehicle.VehicleImpl;
import com.graphhopper.jsprit.core.problem.vehicle.VehicleType;
import com.graphhopper.jsprit.core.problem.vehicle.VehicleTypeImpl;
import com.graphhopper.jsprit.core.util.FastVehicleRoutingTransportCostsMatrix;
import java.util.Collection;
import java.util.List;
import java.util.OptionalLong;
import java.util.Random;
import rebus.bench.peers.Instance.Node;

/** jsprit with fast regret, an exact check of rides and durations, and its usual cooling run by the clock. */
final class JspritSolver implements Solver {
    @Override
    public Solution solve(Instance given, Budget budget) {
        Recorder recorder = new Recorder(given);
        Instance instance = given.tightened();
        double[][] distances = instance.distances();
        VehicleRoutingProblem problem = problem(instance, distances);
        StateManager states = new StateManager(problem);
        ConstraintManager constraints = new ConstraintManager(problem, states);
        if (instance.limitsRides()) {
            constraints.addConstraint(new JspritRideLimits(instance, distances), ConstraintManager.Priority.LOW);
        }
        double vehicleCost = instance.vehicleCost();
        double unservedCost = instance.unservedCost();
        if (instance.fleetFirst()) {
            constraints.addConstraint(
                    (SoftRouteConstraint) insertion -> insertion.getRoute().isEmpty() ? vehicleCost : 0);
        }
        Cooling cooling = new Cooling(instance, recorder, budget.time().toNanos() / 1e9);
        VehicleRoutingAlgorithm algorithm = Jsprit.Builder.newInstance(problem)
                .setStateAndConstraintManager(states, constraints)
                .setRandom(new Random(budget.seed()))
                .setProperty(Jsprit.Parameter.FAST_REGRET, "true")
                .setProperty(Jsprit.Parameter.VEHICLE_SWITCH, "false")
                .setProperty(Jsprit.Parameter.BREAK_SCHEDULING, "false")
                .setCustomAcceptor(cooling)
                .setObjectiveFunction(solution -> {
                    Score score = Score.of(instance, routes(solution));
                    return score.km() + vehicleCost * score.vehicles() + unservedCost * score.unserved();
                })
                .buildAlgorithm();
        algorithm.setMaxIterations(Integer.MAX_VALUE);
        algorithm.setPrematureAlgorithmTermination(found -> cooling.spent() >= 1);
        algorithm.searchSolutions();
        return recorder.finish(OptionalLong.of(cooling.steps));
    }

    private static VehicleRoutingProblem problem(Instance instance, double[][] distances) {
        var costs = FastVehicleRoutingTransportCostsMatrix.Builder.newInstance(distances.length, false);
        for (int from = 0; from < distances.length; from++) {
            for (int to = 0; to < distances.length; to++) {
                costs.addTransportTimeAndDistance(from, to, distances[from][to], distances[from][to]);
            }
        }
        var problem = VehicleRoutingProblem.Builder.newInstance()
                .setFleetSize(VehicleRoutingProblem.FleetSize.FINITE)
                .setRoutingCost(costs.build());
        VehicleType type = VehicleTypeImpl.Builder.newInstance("van")
                .addCapacityDimension(0, instance.capacity())
                .build();
        for (int vehicle = 1; vehicle <= instance.fleet(); vehicle++) {
            problem.addVehicle(VehicleImpl.Builder.newInstance(String.valueOf(vehicle))
                    .setType(type)
                    .setStartLocation(Location.newInstance(0))
                    .setEndLocation(Location.newInstance(instance.end()))
                    .setEarliestStart(instance.node(0).opens())
                    .setLatestArrival(instance.node(instance.end()).closes())
                    .build());
        }
        for (int id : instance.pickups()) {
            Node pickup = instance.node(id);
            Node dropoff = instance.node(pickup.dropoff());
            problem.addJob(Shipment.Builder.newInstance(String.valueOf(id))
                    .addSizeDimension(0, pickup.load())
                    .setPickupLocation(Location.newInstance(id))
                    .setPickupServiceTime(pickup.service())
                    .setPickupTimeWindow(TimeWindow.newInstance(pickup.opens(), pickup.closes()))
                    .setDeliveryLocation(Location.newInstance(pickup.dropoff()))
                    .setDeliveryServiceTime(dropoff.service())
                    .setDeliveryTimeWindow(TimeWindow.newInstance(dropoff.opens(), dropoff.closes()))
                    .build());
        }
        return problem.build();
    }

    private static List<List<Integer>> routes(VehicleRoutingProblemSolution solution) {
        return solution.getRoutes().stream()
                .map(route -> route.getActivities().stream()
                        .map(activity -> activity.getLocation().getIndex())
                        .toList())
                .toList();
    }

    /** jsprit's default thresholds fall with the share of its iterations; these fall alike with the share of the time. */
    private static final class Cooling implements SolutionAcceptor {
        private static final double FIRST_THRESHOLD = 0.03;
        private static final double HALF_LIFE = 0.15;

        private final Instance instance;
        private final Recorder recorder;
        private final double seconds;
        private double firstKm;
        private long steps;

        Cooling(Instance instance, Recorder recorder, double seconds) {
            this.instance = instance;
            this.recorder = recorder;
            this.seconds = seconds;
        }

        double spent() {
            return recorder.seconds() / seconds;
        }

        @Override
        public boolean acceptSolution(
                Collection<VehicleRoutingProblemSolution> kept, VehicleRoutingProblemSolution found) {
            VehicleRoutingProblemSolution current = kept.iterator().next();
            if (steps++ == 0) {
                firstKm = Score.of(instance, routes(current)).km();
                recorder.offer(routes(current));
            }
            if (found.getCost() >= current.getCost() + FIRST_THRESHOLD * firstKm * Math.pow(0.5, spent() / HALF_LIFE)) {
                return false;
            }
            kept.clear();
            kept.add(found);
            recorder.offer(routes(found));
            return true;
        }
    }
}
