package rebus.io.benchmark;

import java.util.ArrayList;
import java.util.List;
import rebus.api.day.Day;
import rebus.api.day.FleetVehicle;
import rebus.api.day.Load;
import rebus.api.day.Place;
import rebus.api.day.Request;

/** Li and Lim's pickup and delivery format. The header's speed is not used, since some files give it as 0. */
final class LiLimFile {
    private static final int CAPACITY = 1;

    private static final int LOAD = 3;
    private static final int OPENS = 4;
    private static final int SERVICE = 6;
    private static final int PICKUP = 7;
    private static final int DELIVERY = 8;

    private LiLimFile() {}

    static Day read(NumberLine header, List<NumberLine> nodes) {
        Benchmark.checkNodes(header, nodes, "id x y load opens closes service pickup delivery");
        List<Place> places = Benchmark.places(nodes);
        List<Request> requests = requests(nodes, places);
        return Benchmark.day(
                nodes, places, Benchmark.fleet(header.whole(0), header, CAPACITY, vehicle(nodes, places)), requests);
    }

    static FleetVehicle.Builder vehicle(List<NumberLine> nodes, List<Place> places) {
        return FleetVehicle.builder("1", places.get(0), places.get(0))
                .shifts(List.of(nodes.get(0).window(OPENS)));
    }

    static List<Request> requests(List<NumberLine> nodes, List<Place> places) {
        List<Request> requests = new ArrayList<>();
        for (int node = 1; node < nodes.size(); node++) {
            NumberLine line = nodes.get(node);
            boolean isPickup = line.whole(DELIVERY) != 0;
            int other = line.whole(isPickup ? DELIVERY : PICKUP);
            if (other < 1 || other >= nodes.size() || nodes.get(other).whole(isPickup ? PICKUP : DELIVERY) != node) {
                line.fault("node " + node + " is paired with node " + other
                        + ", which is missing or does not name it in return; check that the file is whole");
            } else if (isPickup) {
                NumberLine delivery = nodes.get(other);
                Request.Builder request = Request.builder(Integer.toString(node), places.get(node), places.get(other))
                        .pickup(line.window(OPENS))
                        .dropoff(delivery.window(OPENS))
                        .boarding(line.minutes(SERVICE))
                        .alighting(delivery.minutes(SERVICE));
                line.attempt(() -> requests.add(
                        request.needs(Load.of("seat", line.whole(LOAD))).build()));
            }
        }
        return requests;
    }
}
