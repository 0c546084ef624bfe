package rebus.api.day;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Travel estimated from the great-circle distance. */
public final class StraightLines implements Travel {
    /** A detour of 1.3, at 30 km/h. */
    public static final StraightLines DEFAULT = of(1.3, 30);

    private final double detour;
    private final double speedKmh;

    private StraightLines(double detour, double speedKmh) {
        this.detour = detour;
        this.speedKmh = speedKmh;
    }

    /** Refuses a value that is not above zero as bad input. */
    public static StraightLines of(double detour, double speedKmh) {
        FieldChecks checks = new FieldChecks();
        checks.positive("detour", detour);
        checks.positive("speedKmh", speedKmh);
        checks.throwIfAny();
        return new StraightLines(detour, speedKmh);
    }

    /** How much longer the road is than the straight line. */
    public double detour() {
        return detour;
    }

    /** The speed on that road. */
    public double speedKmh() {
        return speedKmh;
    }

    @Override
    public TravelTimes between(List<Place> places) {
        return new GreatCircles(places, this);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof StraightLines that && detour == that.detour && speedKmh == that.speedKmh;
    }

    @Override
    public int hashCode() {
        return Objects.hash(detour, speedKmh);
    }

    @Override
    public String toString() {
        return "straight lines times " + detour + " at " + speedKmh + " km/h";
    }
}
