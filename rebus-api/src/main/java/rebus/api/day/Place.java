package rebus.api.day;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import rebus.api.BadInputException;

/** Somewhere that a vehicle can stop. */
public final class Place {
    private final String id;
    private final @Nullable Coordinates coordinates;
    private final Duration setup;
    private final Attributes attributes;

    private Place(Builder builder) {
        id = builder.id;
        coordinates = builder.coordinates;
        setup = builder.setup;
        attributes = builder.attributes.of("place", id);
    }

    /** Starts with what is required; the rest has defaults. */
    public static Builder builder(String id) {
        return new Builder(id);
    }

    /** Unique among the places of a day. */
    public String id() {
        return id;
    }

    /** Where it is. A day with a travel matrix needs none. */
    public Optional<Coordinates> coordinates() {
        return Optional.ofNullable(coordinates);
    }

    /**
     * The time to park and reach its door. It is spent once on each arrival from another place, and counts as the end of that
     * drive. Neither traffic nor a vehicle's speed changes it.
     */
    public Duration setup() {
        return setup;
    }

    /** Free keys, for plugins. */
    public Attributes attributes() {
        return attributes;
    }

    /** A builder for a changed copy. */
    public Builder toBuilder() {
        return builder(id).coordinates(coordinates).setup(setup).attributes(attributes);
    }

    private List<?> fields() {
        return Arrays.asList(id, coordinates, setup, attributes);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other || (other instanceof Place that && fields().equals(that.fields()));
    }

    @Override
    public int hashCode() {
        return id.hashCode();
    }

    @Override
    public String toString() {
        return id;
    }

    /** Builds a {@link Place}. Null clears an optional field. */
    public static final class Builder {
        private String id;
        private @Nullable Coordinates coordinates;
        private Duration setup = Duration.ZERO;
        private Attributes attributes = Attributes.NONE;

        private Builder(String id) {
            this.id = id;
        }

        /** Sets {@link Place#id()}. */
        public Builder id(String id) {
            this.id = id;
            return this;
        }

        /** Sets {@link Place#coordinates()}. */
        public Builder coordinates(@Nullable Coordinates coordinates) {
            this.coordinates = coordinates;
            return this;
        }

        /** Sets {@link Place#setup()}. */
        public Builder setup(Duration setup) {
            this.setup = setup;
            return this;
        }

        /** Sets {@link Place#attributes()}. */
        public Builder attributes(Attributes attributes) {
            this.attributes = attributes;
            return this;
        }

        /**
         * Checks the values and builds.
         *
         * @throws BadInputException with every fault, each placed by its field
         */
        public Place build() {
            FieldChecks checks = new FieldChecks();
            checks.id(id);
            checks.duration("setup", setup);
            checks.throwIfAny();
            return new Place(this);
        }
    }
}
