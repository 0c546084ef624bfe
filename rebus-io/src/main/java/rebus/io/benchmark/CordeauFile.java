package rebus.io.benchmark;

import java.util.ArrayList;
import java.util.List;
import rebus.api.day.Day;
import rebus.api.day.FleetVehicle;
import rebus.api.day.Load;
import rebus.api.day.Place;
import rebus.api.day.Request;
import rebus.api.day.Window;

/** Cordeau's dial-a-ride format. Copies differ in what the header counts and in having an end depot, so lines are counted. */
final class CordeauFile {
    private static final int ROUTE_DURATION = 2;
    private static final int SEATS = 3;
    private static final int RIDE = 4;

    private static final int SERVICE = 3;
    private static final int LOAD = 4;
    private static final int OPENS = 5;
    private static final int CLOSES = 6;

    private CordeauFile() {}

    static Day read(NumberLine header, List<NumberLine> lines) {
        Benchmark.checkNodes(header, lines, "id x y service load opens closes");
        int count = (lines.size() - 1) / 2;
        List<NumberLine> nodes = lines.subList(0, 2 * count + 1);
        NumberLine depot = nodes.get(0);
        NumberLine end = lines.size() > nodes.size() ? lines.get(nodes.size()) : depot;
        if (end.whole(LOAD) != 0 || end.number(1) != depot.number(1) || end.number(2) != depot.number(2)) {
            end.fault("this last node is neither a drop-off nor a copy of the depot; check that no line is missing");
            header.throwIfAnyFault();
        }
        List<Place> places = Benchmark.places(nodes);
        List<Request> requests = new ArrayList<>();
        for (int node = 1; node <= count; node++) {
            NumberLine pickup = nodes.get(node);
            NumberLine dropoff = nodes.get(count + node);
            if (dropoff.whole(LOAD) != -pickup.whole(LOAD)) {
                dropoff.fault("the load " + dropoff.whole(LOAD) + " does not undo the " + pickup.whole(LOAD)
                        + " of its pickup, node " + node + "; check that no line is missing");
            }
            Request.Builder request = Request.builder(
                            Integer.toString(node), places.get(node), places.get(count + node))
                    .pickup(pickup.window(OPENS))
                    .dropoff(dropoff.window(OPENS))
                    .boarding(pickup.minutes(SERVICE))
                    .alighting(dropoff.minutes(SERVICE))
                    .maxRide(header.minutes(RIDE));
            pickup.attempt(() -> requests.add(
                    request.needs(Load.of("seat", pickup.whole(LOAD))).build()));
        }
        FleetVehicle.Builder vehicle =
                FleetVehicle.builder("1", places.get(0), places.get(0)).maxDuration(header.minutes(ROUTE_DURATION));
        end.attempt(() -> vehicle.shifts(List.of(new Window(depot.time(OPENS), end.time(CLOSES)))));
        return Benchmark.day(nodes, places, Benchmark.fleet(header.whole(0), header, SEATS, vehicle), requests);
    }
}
