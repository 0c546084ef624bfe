package rebus.api.day;

import rebus.api.BadInputException;

/**
 * A point on the earth.
 *
 * @param lat degrees north
 * @param lon degrees east
 */
public record Coordinates(double lat, double lon) {
    /** Refuses a point that is not on the earth as bad input. */
    public Coordinates {
        if (!(Math.abs(lat) <= 90 && Math.abs(lon) <= 180)) {
            throw new BadInputException(
                    "",
                    "lat " + lat + ", lon " + lon
                            + " is not on the earth; lat runs from -90 to 90 and lon from -180 to 180");
        }
    }
}
