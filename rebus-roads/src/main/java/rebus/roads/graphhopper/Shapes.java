package rebus.roads.graphhopper;

import com.graphhopper.util.DistancePlaneProjection;
import com.graphhopper.util.PointList;
import com.graphhopper.util.shapes.GHPoint;

/** Lengths along the shape of a road. */
final class Shapes {
    private Shapes() {}

    /** From the first point to each. */
    static double[] metresAlong(PointList shape) {
        double[] metres = new double[shape.size()];
        for (int index = 1; index < metres.length; index++) {
            metres[index] = metres[index - 1] + metres(shape.get(index - 1), shape.get(index));
        }
        return metres;
    }

    static double metres(GHPoint from, GHPoint to) {
        return DistancePlaneProjection.DIST_PLANE.calcDist(from.lat, from.lon, to.lat, to.lon);
    }
}
