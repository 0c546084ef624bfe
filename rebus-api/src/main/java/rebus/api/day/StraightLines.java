package rebus.api.day;

import java.util.List;

/**
 * Travel estimated from the great-circle distance.
 *
 * @param detour how much longer the road is than the straight line
 * @param speedKmh the speed on that road
 */
public record StraightLines(double detour, double speedKmh) implements Travel {
    /** A detour of 1.3, at 30 km/h. */
    public static final StraightLines DEFAULT = new StraightLines(1.3, 30);

    /** Refuses a value that is not above zero as bad input. */
    public StraightLines {
        FieldChecks checks = new FieldChecks();
        checks.positive("detour", detour);
        checks.positive("speedKmh", speedKmh);
        checks.throwIfAny();
    }

    @Override
    public TravelTimes between(List<Place> places) {
        return new GreatCircles(places, this);
    }
}
