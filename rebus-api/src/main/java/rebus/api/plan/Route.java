package rebus.api.plan;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The stops of one shift, or of one taxi hire. */
public final class Route {
    private final String vehicle;
    private final int shift;
    private final @Nullable String taxi;
    private final List<Stop> stops;

    private Route(Builder builder) {
        vehicle = builder.vehicle;
        shift = builder.shift;
        taxi = builder.taxi;
        stops = builder.stops;
    }

    /** Starts with what is required; the rest has defaults. */
    public static Builder builder(String vehicle) {
        return new Builder(vehicle);
    }

    /** The vehicle's id, or a name of its own for a hire. */
    public String vehicle() {
        return vehicle;
    }

    /** The index of the vehicle's shift. */
    public int shift() {
        return shift;
    }

    /** The id of the tariff, if this is a hire. A hire has only pickups and drop-offs. */
    public Optional<String> taxi() {
        return Optional.ofNullable(taxi);
    }

    /** In the order driven. */
    public List<Stop> stops() {
        return stops;
    }

    /** A builder for a changed copy. */
    public Builder toBuilder() {
        return builder(vehicle).shift(shift).taxi(taxi).stops(stops);
    }

    private List<?> fields() {
        return Arrays.asList(vehicle, shift, taxi, stops);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other || (other instanceof Route that && fields().equals(that.fields()));
    }

    @Override
    public int hashCode() {
        return fields().hashCode();
    }

    @Override
    public String toString() {
        return "Route" + fields();
    }

    /** Builds a {@link Route}. Null clears an optional field. */
    public static final class Builder {
        private String vehicle;
        private int shift = 0;
        private @Nullable String taxi;
        private List<Stop> stops = List.of();

        private Builder(String vehicle) {
            this.vehicle = vehicle;
        }

        /** Sets {@link Route#vehicle()}. */
        public Builder vehicle(String vehicle) {
            this.vehicle = vehicle;
            return this;
        }

        /** Sets {@link Route#shift()}. */
        public Builder shift(int shift) {
            this.shift = shift;
            return this;
        }

        /** Sets {@link Route#taxi()}. */
        public Builder taxi(@Nullable String taxi) {
            this.taxi = taxi;
            return this;
        }

        /** Sets {@link Route#stops()}. */
        public Builder stops(List<Stop> stops) {
            this.stops = List.copyOf(stops);
            return this;
        }

        /** Builds. */
        public Route build() {
            return new Route(this);
        }
    }
}
