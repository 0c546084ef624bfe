package rebus.roads.graphhopper;

import com.carrotsearch.hppc.DoubleArrayList;
import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.IntObjectHashMap;
import java.util.Arrays;
import java.util.List;
import rebus.api.day.TravelTimes;
import rebus.roads.TimesTable;

/**
 * A matrix by one climb for each place, not one search for each pair. Each destination leaves its ways in buckets at the
 * keys of its climb, and each origin reads the buckets at the keys of its own.
 */
final class ManyToMany {
    private final Climber climber;
    private final List<RoadPoint> destinations;
    private final IntObjectHashMap<Bucket> buckets = new IntObjectHashMap<>();

    /** The best ways so far from the origin of the row in hand. */
    private final double[] weights;

    private final double[] seconds;
    private final double[] metres;

    /** The ways from one key down to destinations. */
    private static final class Bucket {
        final IntArrayList columns = new IntArrayList();
        final DoubleArrayList weights = new DoubleArrayList();
        final DoubleArrayList seconds = new DoubleArrayList();
        final DoubleArrayList metres = new DoubleArrayList();

        void add(int column, Reach reach) {
            columns.add(column);
            weights.add(reach.weight());
            seconds.add(reach.seconds());
            metres.add(reach.metres());
        }
    }

    ManyToMany(Climber climber, List<RoadPoint> destinations) {
        this.climber = climber;
        this.destinations = destinations;
        weights = new double[destinations.size()];
        seconds = new double[destinations.size()];
        metres = new double[destinations.size()];
        for (int column = 0; column < destinations.size(); column++) {
            for (Reach reach : climber.climbTo(destinations.get(column))) {
                if (!buckets.containsKey(reach.key())) {
                    buckets.put(reach.key(), new Bucket());
                }
                buckets.get(reach.key()).add(column, reach);
            }
        }
    }

    void fillRow(TimesTable table, int row, RoadPoint origin) {
        Arrays.fill(weights, Double.POSITIVE_INFINITY);
        for (int column = 0; column < weights.length; column++) {
            driveWithoutTurning(origin, column);
        }
        for (Reach reach : climber.climbFrom(origin)) {
            Bucket bucket = buckets.get(reach.key());
            if (bucket != null) {
                descend(reach, bucket);
            }
        }
        for (int column = 0; column < weights.length; column++) {
            boolean allowed = VanWeighting.isAllowed(weights[column], destinations.get(column));
            table.set(row, column, allowed ? seconds[column] : TravelTimes.NO_WAY, metres[column]);
        }
    }

    private void descend(Reach top, Bucket bucket) {
        int[] columns = bucket.columns.buffer;
        double[] onward = bucket.weights.buffer;
        for (int index = 0; index < bucket.columns.size(); index++) {
            double weight = top.weight() + onward[index];
            if (weight < weights[columns[index]]) {
                keep(
                        columns[index],
                        weight,
                        top.seconds() + bucket.seconds.get(index),
                        top.metres() + bucket.metres.get(index));
            }
        }
    }

    private void driveWithoutTurning(RoadPoint origin, int column) {
        Reach way = origin.withinEdgeTo(destinations.get(column));
        if (origin.isAtNodeOf(destinations.get(column))) {
            keep(column, 0, 0, 0);
        } else if (way != null) {
            keep(column, way.weight(), way.seconds(), way.metres());
        }
    }

    private void keep(int column, double weight, double waySeconds, double wayMetres) {
        weights[column] = weight;
        seconds[column] = waySeconds;
        metres[column] = wayMetres;
    }
}
