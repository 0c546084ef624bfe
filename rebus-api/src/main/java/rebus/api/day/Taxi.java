package rebus.api.day;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import rebus.api.BadInputException;

/** A tariff: cars that are there when wanted, with no depot or breaks. One hire runs from a pickup until the car is next empty. */
public final class Taxi implements Vehicle {
    private final String id;
    private final List<Load> layouts;
    private final List<Substitution> substitutions;
    private final double speedFactor;
    private final @Nullable Integer count;
    private final double flagFall;
    private final double perKm;
    private final double perMinute;
    private final Attributes attributes;

    private Taxi(Builder builder) {
        id = builder.id;
        layouts = builder.layouts;
        substitutions = builder.substitutions;
        speedFactor = builder.speedFactor;
        count = builder.count;
        flagFall = builder.flagFall;
        perKm = builder.perKm;
        perMinute = builder.perMinute;
        attributes = builder.attributes.of("taxi", id);
    }

    /** Starts with what is required; the rest has defaults. */
    public static Builder builder(String id) {
        return new Builder(id);
    }

    @Override
    public String id() {
        return id;
    }

    @Override
    public List<Load> layouts() {
        return layouts;
    }

    @Override
    public List<Substitution> substitutions() {
        return substitutions;
    }

    @Override
    public double speedFactor() {
        return speedFactor;
    }

    /** The most hires in a day. Without it there is no limit. */
    public OptionalInt count() {
        return count == null ? OptionalInt.empty() : OptionalInt.of(count);
    }

    /** The fare for a hire as such. */
    public double flagFall() {
        return flagFall;
    }

    /** The fare for a kilometre. */
    public double perKm() {
        return perKm;
    }

    /** The fare for a minute of the hire, driving or standing. */
    public double perMinute() {
        return perMinute;
    }

    @Override
    public Attributes attributes() {
        return attributes;
    }

    /** A builder for a changed copy. */
    public Builder toBuilder() {
        return builder(id)
                .layouts(layouts)
                .substitutions(substitutions)
                .speedFactor(speedFactor)
                .count(count)
                .flagFall(flagFall)
                .perKm(perKm)
                .perMinute(perMinute)
                .attributes(attributes);
    }

    private List<?> fields() {
        return Arrays.asList(id, layouts, substitutions, speedFactor, count, flagFall, perKm, perMinute, attributes);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other || (other instanceof Taxi that && fields().equals(that.fields()));
    }

    @Override
    public int hashCode() {
        return id.hashCode();
    }

    @Override
    public String toString() {
        return id;
    }

    /** Builds a {@link Taxi}. Null clears an optional field. */
    public static final class Builder {
        private String id;
        private List<Load> layouts = List.of();
        private List<Substitution> substitutions = List.of();
        private double speedFactor = 1;
        private @Nullable Integer count;
        private double flagFall = 0;
        private double perKm = 0;
        private double perMinute = 0;
        private Attributes attributes = Attributes.NONE;

        private Builder(String id) {
            this.id = id;
        }

        /** Sets {@link Taxi#id()}. */
        public Builder id(String id) {
            this.id = id;
            return this;
        }

        /** Sets {@link Taxi#layouts()}. */
        public Builder layouts(List<Load> layouts) {
            this.layouts = List.copyOf(layouts);
            return this;
        }

        /** Sets {@link Taxi#substitutions()}. */
        public Builder substitutions(List<Substitution> substitutions) {
            this.substitutions = List.copyOf(substitutions);
            return this;
        }

        /** Sets {@link Taxi#speedFactor()}. */
        public Builder speedFactor(double speedFactor) {
            this.speedFactor = speedFactor;
            return this;
        }

        /** Sets {@link Taxi#count()}. */
        public Builder count(@Nullable Integer count) {
            this.count = count;
            return this;
        }

        /** Sets {@link Taxi#flagFall()}. */
        public Builder flagFall(double flagFall) {
            this.flagFall = flagFall;
            return this;
        }

        /** Sets {@link Taxi#perKm()}. */
        public Builder perKm(double perKm) {
            this.perKm = perKm;
            return this;
        }

        /** Sets {@link Taxi#perMinute()}. */
        public Builder perMinute(double perMinute) {
            this.perMinute = perMinute;
            return this;
        }

        /** Sets {@link Taxi#attributes()}. */
        public Builder attributes(Attributes attributes) {
            this.attributes = attributes;
            return this;
        }

        /**
         * Checks the values and builds.
         *
         * @throws BadInputException with every fault, each placed by its field
         */
        public Taxi build() {
            FieldChecks checks = new FieldChecks();
            checks.id(id);
            checks.space(layouts, substitutions);
            checks.positive("speedFactor", speedFactor);
            checks.amount("count", count == null ? 0 : count);
            checks.amount("flagFall", flagFall);
            checks.amount("perKm", perKm);
            checks.amount("perMinute", perMinute);
            checks.throwIfAny();
            return new Taxi(this);
        }
    }
}
