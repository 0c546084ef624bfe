package rebus.roads.graphhopper;

import com.carrotsearch.hppc.IntArrayList;
import com.graphhopper.util.FetchMode;
import com.graphhopper.util.PointList;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import rebus.api.day.Coordinates;
import rebus.roads.graphhopper.RoadPoint.Position;

/** Draws the way that the matrix times. */
final class Lines {
    private final Climber climber;
    private final EdgeData data;

    private record Meeting(Reach up, Reach down) {
        double weight() {
            return up.weight() + down.weight();
        }
    }

    Lines(Climber climber, EdgeData data) {
        this.climber = climber;
        this.data = data;
    }

    Optional<List<Coordinates>> between(RoadPoint origin, RoadPoint destination) {
        List<Coordinates> line = new ArrayList<>(List.of(rounded(origin.lat(), origin.lon())));
        if (origin.isAtNodeOf(destination)) {
            return Optional.of(line);
        }
        Reach direct = origin.withinEdgeTo(destination);
        Optional<Meeting> meeting = meeting(origin, destination)
                .filter(way -> direct == null || way.weight() < direct.weight())
                .filter(way -> VanWeighting.isAllowed(way.weight(), destination));
        if (meeting.isPresent()) {
            draw(meeting.get(), line);
        } else if (direct != null && VanWeighting.isAllowed(direct.weight(), destination)) {
            Position start = direct.place();
            addBends(start.key(), start.along(), start.along() + direct.metres() / start.metres(), line);
        } else {
            return Optional.empty();
        }
        add(rounded(destination.lat(), destination.lon()), line);
        return Optional.of(line);
    }

    private Optional<Meeting> meeting(RoadPoint origin, RoadPoint destination) {
        Map<Integer, Reach> downByKey = new HashMap<>();
        climber.climbTo(destination).forEach(down -> downByKey.put(down.key(), down));
        return climber.climbFrom(origin).stream()
                .flatMap(up -> Stream.ofNullable(downByKey.get(up.key())).map(down -> new Meeting(up, down)))
                .min(Comparator.comparingDouble(Meeting::weight));
    }

    private void draw(Meeting way, List<Coordinates> line) {
        IntArrayList vertices = new IntArrayList();
        for (Reach reach = way.up(); reach != null; reach = reach.nearer()) {
            vertices.insert(0, climber.hierarchy.vertex(reach.key()));
        }
        for (Reach reach = way.down().nearer(); reach != null; reach = reach.nearer()) {
            vertices.add(climber.hierarchy.vertex(reach.key()));
        }
        addBends(way.up().place().key(), way.up().place().along(), 1, line);
        for (int index = 1; index < vertices.size(); index++) {
            climber.shortcuts.forEachKey(
                    vertices.get(index - 1), vertices.get(index), key -> addBends(key, 0, 1, line));
        }
        addBends(way.down().place().key(), 0, way.down().place().along(), line);
    }

    /** The points of a key's shape between two shares of it. */
    private void addBends(int key, double from, double to, List<Coordinates> line) {
        PointList shape = data.edge(key).fetchWayGeometry(FetchMode.ALL);
        double[] metres = Shapes.metresAlong(shape);
        double whole = metres[metres.length - 1];
        for (int index = 0; index < metres.length; index++) {
            if (metres[index] >= from * whole && metres[index] <= to * whole) {
                add(rounded(shape.getLat(index), shape.getLon(index)), line);
            }
        }
    }

    private static void add(Coordinates point, List<Coordinates> line) {
        if (!point.equals(line.get(line.size() - 1))) {
            line.add(point);
        }
    }

    /** Six decimals are a tenth of a metre. */
    private static Coordinates rounded(double lat, double lon) {
        return new Coordinates(Math.rint(lat * 1e6) / 1e6, Math.rint(lon * 1e6) / 1e6);
    }
}
