package rebus.roads.graphhopper;

import com.carrotsearch.hppc.IntObjectHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import rebus.api.day.TravelTimes;
import rebus.roads.TimesTable;

/**
 * A matrix by one climb for each place, not one search for each pair. Each destination leaves a note at the junctions of
 * its climb, and each origin reads the notes at the junctions of its own.
 */
final class ManyToMany {
    private final Hierarchy hierarchy;
    private final List<RoadPoint> destinations;
    private final IntObjectHashMap<List<Note>> notesByNode = new IntObjectHashMap<>();

    private record Note(int column, double seconds, double metres) {}

    ManyToMany(Hierarchy hierarchy, List<RoadPoint> destinations) {
        this.hierarchy = hierarchy;
        this.destinations = destinations;
        for (int column = 0; column < destinations.size(); column++) {
            for (Reach reach : hierarchy.climbTo(destinations.get(column))) {
                if (!notesByNode.containsKey(reach.node())) {
                    notesByNode.put(reach.node(), new ArrayList<>());
                }
                notesByNode.get(reach.node()).add(new Note(column, reach.seconds(), reach.metres()));
            }
        }
    }

    void fillRow(TimesTable table, int row, RoadPoint origin) {
        double[] seconds = new double[destinations.size()];
        double[] metres = new double[destinations.size()];
        Arrays.fill(seconds, TravelTimes.NO_WAY);
        driveWithinEdge(origin, seconds, metres);
        for (Reach reach : hierarchy.climbFrom(origin)) {
            for (Note note : notesByNode.getOrDefault(reach.node(), List.of())) {
                if (reach.seconds() + note.seconds() < seconds[note.column()]) {
                    seconds[note.column()] = reach.seconds() + note.seconds();
                    metres[note.column()] = reach.metres() + note.metres();
                }
            }
        }
        for (int column = 0; column < seconds.length; column++) {
            table.set(row, column, seconds[column], metres[column]);
        }
    }

    /** Between neighbours in one street, the way may pass no junction at all. */
    private void driveWithinEdge(RoadPoint origin, double[] seconds, double[] metres) {
        for (int column = 0; column < seconds.length; column++) {
            RoadPoint destination = destinations.get(column);
            if (destination.edge() == origin.edge()) {
                double share = destination.along() - origin.along();
                seconds[column] = origin.seconds(share);
                metres[column] = Math.abs(share) * origin.metres();
            }
        }
    }
}
