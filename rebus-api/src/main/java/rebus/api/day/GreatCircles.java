package rebus.api.day;

import java.util.List;

/** Straight-line travel, computed on demand. Places are kept as unit vectors, so that a leg needs no trigonometry. */
final class GreatCircles implements TravelTimes {
    private static final double EARTH_RADIUS_METRES = 6_371_008.8;

    /** Up to here, some 250 km, three terms of the arcsine's series are right to a few micrometres. */
    private static final double SHORT_HALF_CHORD = 0.02;

    private final double[] vectors;
    private final double roadMetresPerHalfAngle;
    private final double secondsPerMetre;

    GreatCircles(List<Place> places, StraightLines lines) {
        vectors = new double[3 * places.size()];
        int next = 0;
        for (Place place : places) {
            Coordinates point = place.coordinates().orElseThrow();
            double lat = Math.toRadians(point.lat());
            double lon = Math.toRadians(point.lon());
            double radius = StrictMath.cos(lat);
            vectors[next++] = radius * StrictMath.cos(lon);
            vectors[next++] = radius * StrictMath.sin(lon);
            vectors[next++] = StrictMath.sin(lat);
        }
        roadMetresPerHalfAngle = 2 * EARTH_RADIUS_METRES * lines.detour();
        secondsPerMetre = 3.6 / lines.speedKmh();
    }

    @Override
    public double seconds(int from, int to) {
        return metres(from, to) * secondsPerMetre;
    }

    @Override
    public double metres(int from, int to) {
        double x = vectors[3 * from] - vectors[3 * to];
        double y = vectors[3 * from + 1] - vectors[3 * to + 1];
        double z = vectors[3 * from + 2] - vectors[3 * to + 2];
        double squared = 0.25 * (x * x + y * y + z * z);
        double halfChord = Math.sqrt(squared);
        double halfAngle = halfChord < SHORT_HALF_CHORD
                ? halfChord * (1 + squared * (1.0 / 6 + squared * (3.0 / 40)))
                : StrictMath.asin(Math.min(1, halfChord));
        return halfAngle * roadMetresPerHalfAngle;
    }
}
