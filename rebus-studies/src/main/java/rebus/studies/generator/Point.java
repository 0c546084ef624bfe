package rebus.studies.generator;

import rebus.api.day.Coordinates;
import rebus.api.day.Place;

/** A spot in kilometres east and north of Copenhagen's town hall. */
record Point(double east, double north) {
    private static final double TOWN_HALL_LAT = 55.676;
    private static final double TOWN_HALL_LON = 12.568;
    private static final double KM_PER_DEGREE_NORTH = 111.2;
    private static final double KM_PER_DEGREE_EAST = 62.7;

    /** A rough line of the shore, from south to north. The land lies west of it. */
    private static final Point[] SHORE = {
        new Point(-25, -26), new Point(-21, -15), new Point(-15, -8), new Point(-6, -6.5), new Point(4, -6),
        new Point(4, -2), new Point(1.3, 3), new Point(0.6, 7), new Point(0.9, 12), new Point(-3, 25)
    };

    double kmTo(Point other) {
        double across = east - other.east;
        double up = north - other.north;
        return Math.sqrt(across * across + up * up);
    }

    boolean isOnLand() {
        if (north < SHORE[0].north) {
            return east < SHORE[0].east;
        }
        for (int i = 1; i < SHORE.length; i++) {
            Point from = SHORE[i - 1];
            Point to = SHORE[i];
            if (north < to.north) {
                return east < from.east + (to.east - from.east) * (north - from.north) / (to.north - from.north);
            }
        }
        return east < SHORE[SHORE.length - 1].east;
    }

    Place named(String id) {
        double lat = toMetre(TOWN_HALL_LAT + north / KM_PER_DEGREE_NORTH);
        double lon = toMetre(TOWN_HALL_LON + east / KM_PER_DEGREE_EAST);
        return Place.builder(id).coordinates(new Coordinates(lat, lon)).build();
    }

    private static double toMetre(double degrees) {
        return Math.round(degrees * 1e5) / 1e5;
    }
}
