package rebus.roads.graphhopper;

import com.graphhopper.util.EdgeIteratorState;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntConsumer;

/** What the arcs of a hierarchy stand for. Few are ever on a best way, so they are unpacked when first needed. */
final class Shortcuts {
    record Drive(double seconds, double metres) {}

    private final Hierarchy hierarchy;
    private final EdgeData data;
    private final VanWeighting weighting;

    /** By arc going up, and by its complement going down. */
    private final Map<Integer, Drive> known = new ConcurrentHashMap<>();

    Shortcuts(Hierarchy hierarchy, EdgeData data) {
        this.hierarchy = hierarchy;
        this.data = data;
        weighting = new VanWeighting(data);
    }

    /** Between two vertices that an arc joins. */
    Drive drive(int from, int to) {
        int arc = hierarchy.arc(from, to);
        int id = from < to ? arc : ~arc;
        Drive drive = known.get(id);
        if (drive == null) {
            drive = unpack(from, hierarchy.direction(from, to).via[arc], to);
            known.put(id, drive);
        }
        return drive;
    }

    private Drive unpack(int from, int via, int to) {
        if (via == Hierarchy.NONE) {
            int key = hierarchy.keyByVertex[to];
            EdgeIteratorState road = data.edge(key);
            int turn = Junctions.seconds(data, hierarchy.keyByVertex[from], key);
            return new Drive(turn + weighting.seconds(road, false), road.getDistance());
        }
        Drive before = drive(from, via);
        Drive after = drive(via, to);
        return new Drive(before.seconds() + after.seconds(), before.metres() + after.metres());
    }

    /** The keys that are driven between two vertices, in order. */
    void forEachKey(int from, int to, IntConsumer action) {
        int via = hierarchy.direction(from, to).via[hierarchy.arc(from, to)];
        if (via == Hierarchy.NONE) {
            action.accept(hierarchy.keyByVertex[to]);
        } else {
            forEachKey(from, via, action);
            forEachKey(via, to, action);
        }
    }
}
