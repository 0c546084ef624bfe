package rebus.bench.peers;

import com.google.ortools.Loader;
import com.google.ortools.constraintsolver.FirstSolutionStrategy;
import com.google.ortools.constraintsolver.IntIntToLongFunction;
import com.google.ortools.constraintsolver.IntVar;
import com.google.ortools.constraintsolver.LocalSearchMetaheuristic;
import com.google.ortools.constraintsolver.RoutingDimension;
import com.google.ortools.constraintsolver.RoutingIndexManager;
import com.google.ortools.constraintsolver.RoutingModel;
import com.google.ortools.constraintsolver.RoutingSearchParameters;
import com.google.ortools.constraintsolver.main;
import com.google.protobuf.Duration;
import java.lang.ref.Reference;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalLong;
import java.util.function.IntToDoubleFunction;
import rebus.bench.peers.Instance.Node;

/**
 * OR-Tools' routing solver: parallel cheapest insertion, then guided local search. Its matrices are handed over whole, so
 * the search does not call back into Java for a leg. It draws no random numbers that a seed would change.
 */
final class OrToolsSolver implements Solver {
    /** It counts in whole numbers: this many to a minute or kilometre. */
    private static final double SCALE = 100_000;

    OrToolsSolver() {
        Loader.loadNativeLibraries();
    }

    @Override
    public Solution solve(Instance instance, Budget budget) {
        Recorder recorder = new Recorder(instance);
        Model model = new Model(instance.tightened());
        model.routing.addAtSolutionCallback(() -> recorder.offer(model.currentRoutes()));
        long millisLeft = Math.max(1, budget.time().toMillis() - Math.round(1000 * recorder.seconds()));
        RoutingSearchParameters search = main.defaultRoutingSearchParameters().toBuilder()
                .setFirstSolutionStrategy(FirstSolutionStrategy.Value.PARALLEL_CHEAPEST_INSERTION)
                .setLocalSearchMetaheuristic(LocalSearchMetaheuristic.Value.GUIDED_LOCAL_SEARCH)
                .setTimeLimit(Duration.newBuilder()
                        .setSeconds(millisLeft / 1000)
                        .setNanos((int) (millisLeft % 1000) * 1_000_000))
                .build();
        try {
            model.routing.solveWithParameters(search);
        } finally {
            // Native code holds the model's objects, which the collector cannot see.
            Reference.reachabilityFence(model);
        }
        return recorder.finish(OptionalLong.empty());
    }

    private static long units(double value) {
        return Math.round(value * SCALE);
    }

    private static final class Model {
        final RoutingModel routing;
        private final Instance instance;
        private final RoutingIndexManager indexes;
        private final List<IntIntToLongFunction> rideLimits = new ArrayList<>();

        Model(Instance instance) {
            this.instance = instance;
            int[] ends = new int[instance.fleet()];
            Arrays.fill(ends, instance.end());
            indexes = new RoutingIndexManager(instance.nodes().size(), ends.length, new int[ends.length], ends);
            routing = new RoutingModel(indexes);
            routing.setArcCostEvaluatorOfAllVehicles(legs(from -> 0));
            routing.setFixedCostOfAllVehicles(units(instance.vehicleCost()));
            long[] loads = instance.nodes().stream().mapToLong(Node::load).toArray();
            routing.addDimension(routing.registerUnaryTransitVector(loads), 0, instance.capacity(), true, "load");
            RoutingDimension time = addTime();
            long unservedCost = units(instance.unservedCost());
            int[] pickups = instance.pickups();
            for (int pair = 0; pair < pickups.length; pair++) {
                addRequest(pair, pickups[pair], time, unservedCost);
            }
        }

        private int legs(IntToDoubleFunction beforeLeaving) {
            double[][] distances = instance.distances();
            long[][] legs = new long[distances.length][];
            for (int from = 0; from < legs.length; from++) {
                double before = beforeLeaving.applyAsDouble(from);
                legs[from] = Arrays.stream(distances[from])
                        .mapToLong(leg -> units(before + leg))
                        .toArray();
            }
            return routing.registerTransitMatrix(legs);
        }

        private RoutingDimension addTime() {
            long horizon = units(instance.node(instance.end()).closes());
            routing.addDimension(legs(from -> instance.node(from).service()), horizon, horizon, false, "time");
            RoutingDimension time = routing.getMutableDimension("time");
            for (int id = 1; id < instance.end(); id++) {
                keepWindow(time.cumulVar(indexes.nodeToIndex(id)), instance.node(id));
            }
            for (int vehicle = 0; vehicle < instance.fleet(); vehicle++) {
                keepWindow(time.cumulVar(routing.start(vehicle)), instance.node(0));
                if (Double.isFinite(instance.maxDuration())) {
                    time.setSpanUpperBoundForVehicle(units(instance.maxDuration()), vehicle);
                }
            }
            return time;
        }

        private static void keepWindow(IntVar begin, Node node) {
            begin.setRange(units(node.opens()), units(node.closes()));
        }

        private void addRequest(int pair, int id, RoutingDimension time, long unservedCost) {
            long pickup = indexes.nodeToIndex(id);
            long dropoff = indexes.nodeToIndex(instance.node(id).dropoff());
            var solver = routing.solver();
            routing.addPickupAndDelivery(pickup, dropoff);
            solver.addConstraint(solver.makeEquality(routing.vehicleVar(pickup), routing.vehicleVar(dropoff)));
            solver.addConstraint(solver.makeLessOrEqual(time.cumulVar(pickup), time.cumulVar(dropoff)));
            // Were every request mandatory, a tight file would give it no first solution to improve.
            routing.addDisjunction(new long[] {pickup}, unservedCost / 2);
            routing.addDisjunction(new long[] {dropoff}, unservedCost / 2);
            if (instance.limitsRides()) {
                long limit = units(instance.node(id).service() + instance.maxRide());
                rideLimits.add(new IntIntToLongFunction() {
                    @Override
                    public long applyAsLong(int pickupChoice, int dropoffChoice) {
                        return limit;
                    }
                });
                time.setPickupToDeliveryLimitFunctionForPair(rideLimits.get(pair), pair);
                solver.addConstraint(
                        solver.makeLessOrEqual(time.cumulVar(dropoff), solver.makeSum(time.cumulVar(pickup), limit)));
            }
        }

        List<List<Integer>> currentRoutes() {
            List<List<Integer>> routes = new ArrayList<>();
            for (int vehicle = 0; vehicle < instance.fleet(); vehicle++) {
                List<Integer> route = new ArrayList<>();
                for (long at = next(routing.start(vehicle)); !routing.isEnd(at); at = next(at)) {
                    route.add(indexes.indexToNode(at));
                }
                routes.add(route);
            }
            return routes;
        }

        private long next(long index) {
            return routing.nextVar(index).value();
        }
    }
}
