package rebus.api.day;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import rebus.api.BadInputException;

/** A trip for one party, which boards and alights as one. */
public final class Request implements Job {
    private static final Load ONE_SEAT = Load.of("seat", 1);

    private final String id;
    private final Place from;
    private final Place to;
    private final @Nullable Window pickup;
    private final @Nullable Window dropoff;
    private final @Nullable ClockTime desired;
    private final @Nullable Promise promise;
    private final Duration boarding;
    private final Duration alighting;
    private final Load needs;
    private final @Nullable Duration maxRide;
    private final @Nullable Duration maxExcessRide;
    private final int priority;
    private final @Nullable String group;
    private final @Nullable String continues;
    private final @Nullable Follows follows;
    private final Attributes attributes;

    private Request(Builder builder) {
        id = builder.id;
        from = builder.from;
        to = builder.to;
        pickup = builder.pickup;
        dropoff = builder.dropoff;
        desired = builder.desired;
        promise = builder.promise;
        boarding = builder.boarding;
        alighting = builder.alighting;
        needs = builder.needs;
        maxRide = builder.maxRide;
        maxExcessRide = builder.maxExcessRide;
        priority = builder.priority;
        group = builder.group;
        continues = builder.continues;
        follows = builder.follows;
        attributes = builder.attributes.of("request", id);
    }

    /** Starts with what is required; the rest has defaults. */
    public static Builder builder(String id, Place from, Place to) {
        return new Builder(id, from, to);
    }

    /** Unique among the requests and breaks of a day. */
    @Override
    public String id() {
        return id;
    }

    /** Where the party boards. */
    public Place from() {
        return from;
    }

    /** Where the party alights. */
    public Place to() {
        return to;
    }

    /** When boarding may start. */
    public Optional<Window> pickup() {
        return Optional.ofNullable(pickup);
    }

    /** When alighting may start. */
    public Optional<Window> dropoff() {
        return Optional.ofNullable(dropoff);
    }

    /** The time asked for, if it was stated. See {@link #targetTime()}. */
    public Optional<ClockTime> desired() {
        return Optional.ofNullable(desired);
    }

    /** What the rider was told about the pickup. */
    public Optional<Promise> promise() {
        return Optional.ofNullable(promise);
    }

    /** How long boarding takes. */
    public Duration boarding() {
        return boarding;
    }

    /** How long alighting takes. */
    public Duration alighting() {
        return alighting;
    }

    /** The space that the party takes: one seat by default. */
    public Load needs() {
        return needs;
    }

    /** The longest time from the end of boarding to the start of alighting. */
    public Optional<Duration> maxRide() {
        return Optional.ofNullable(maxRide);
    }

    /** The most by which the ride may exceed the direct drive at speed factor 1. */
    public Optional<Duration> maxExcessRide() {
        return Optional.ofNullable(maxExcessRide);
    }

    /** Higher is served first when not all fit. */
    public int priority() {
        return priority;
    }

    /** Only vehicles and requests of one group meet. Those without a group form one of their own. */
    public Optional<String> group() {
        return Optional.ofNullable(group);
    }

    /** The id of the request that this one carries on after a breakdown. */
    public Optional<String> continues() {
        return Optional.ofNullable(continues);
    }

    /** The leg that comes before this one, and the stay between them. */
    public Optional<Follows> follows() {
        return Optional.ofNullable(follows);
    }

    /** Free keys, for plugins. */
    public Attributes attributes() {
        return attributes;
    }

    /** The stop at which punctuality is measured: the pickup if it has a window or a promise, else the drop-off. */
    public StopKind targetStop() {
        return promise != null || pickup != null ? StopKind.PICKUP : StopKind.DROPOFF;
    }

    /** The ideal time for {@link #targetStop()}: the time promised, else the one desired, else the opening of the pickup window or the close of the drop-off window. */
    public ClockTime targetTime() {
        if (promise != null) {
            return promise.time();
        }
        if (desired != null) {
            return desired;
        }
        return pickup != null ? pickup.opens() : Objects.requireNonNull(dropoff).closes();
    }

    /** A builder for a changed copy. */
    public Builder toBuilder() {
        return builder(id, from, to)
                .pickup(pickup)
                .dropoff(dropoff)
                .desired(desired)
                .promise(promise)
                .boarding(boarding)
                .alighting(alighting)
                .needs(needs)
                .maxRide(maxRide)
                .maxExcessRide(maxExcessRide)
                .priority(priority)
                .group(group)
                .continues(continues)
                .follows(follows)
                .attributes(attributes);
    }

    private List<?> fields() {
        return Arrays.asList(
                id,
                from,
                to,
                pickup,
                dropoff,
                desired,
                promise,
                boarding,
                alighting,
                needs,
                maxRide,
                maxExcessRide,
                priority,
                group,
                continues,
                follows,
                attributes);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other || (other instanceof Request that && fields().equals(that.fields()));
    }

    @Override
    public int hashCode() {
        return id.hashCode();
    }

    @Override
    public String toString() {
        return id;
    }

    /** Builds a {@link Request}. Null clears an optional field. */
    public static final class Builder {
        private String id;
        private Place from;
        private Place to;
        private @Nullable Window pickup;
        private @Nullable Window dropoff;
        private @Nullable ClockTime desired;
        private @Nullable Promise promise;
        private Duration boarding = Duration.ZERO;
        private Duration alighting = Duration.ZERO;
        private Load needs = ONE_SEAT;
        private @Nullable Duration maxRide;
        private @Nullable Duration maxExcessRide;
        private int priority = 0;
        private @Nullable String group;
        private @Nullable String continues;
        private @Nullable Follows follows;
        private Attributes attributes = Attributes.NONE;

        private Builder(String id, Place from, Place to) {
            this.id = id;
            this.from = from;
            this.to = to;
        }

        /** Sets {@link Request#id()}. */
        public Builder id(String id) {
            this.id = id;
            return this;
        }

        /** Sets {@link Request#from()}. */
        public Builder from(Place from) {
            this.from = from;
            return this;
        }

        /** Sets {@link Request#to()}. */
        public Builder to(Place to) {
            this.to = to;
            return this;
        }

        /** Sets {@link Request#pickup()}. */
        public Builder pickup(@Nullable Window pickup) {
            this.pickup = pickup;
            return this;
        }

        /** Sets {@link Request#dropoff()}. */
        public Builder dropoff(@Nullable Window dropoff) {
            this.dropoff = dropoff;
            return this;
        }

        /** Sets {@link Request#desired()}. */
        public Builder desired(@Nullable ClockTime desired) {
            this.desired = desired;
            return this;
        }

        /** Sets {@link Request#promise()}. */
        public Builder promise(@Nullable Promise promise) {
            this.promise = promise;
            return this;
        }

        /** Sets {@link Request#boarding()}. */
        public Builder boarding(Duration boarding) {
            this.boarding = boarding;
            return this;
        }

        /** Sets {@link Request#alighting()}. */
        public Builder alighting(Duration alighting) {
            this.alighting = alighting;
            return this;
        }

        /** Sets {@link Request#needs()}. */
        public Builder needs(Load needs) {
            this.needs = needs;
            return this;
        }

        /** Sets {@link Request#maxRide()}. */
        public Builder maxRide(@Nullable Duration maxRide) {
            this.maxRide = maxRide;
            return this;
        }

        /** Sets {@link Request#maxExcessRide()}. */
        public Builder maxExcessRide(@Nullable Duration maxExcessRide) {
            this.maxExcessRide = maxExcessRide;
            return this;
        }

        /** Sets {@link Request#priority()}. */
        public Builder priority(int priority) {
            this.priority = priority;
            return this;
        }

        /** Sets {@link Request#group()}. */
        public Builder group(@Nullable String group) {
            this.group = group;
            return this;
        }

        /** Sets {@link Request#continues()}. */
        public Builder continues(@Nullable String continues) {
            this.continues = continues;
            return this;
        }

        /** Sets {@link Request#follows()}. */
        public Builder follows(@Nullable Follows follows) {
            this.follows = follows;
            return this;
        }

        /** Sets {@link Request#attributes()}. */
        public Builder attributes(Attributes attributes) {
            this.attributes = attributes;
            return this;
        }

        /**
         * Checks the values and builds.
         *
         * @throws BadInputException with every fault, each placed by its field
         */
        public Request build() {
            FieldChecks checks = new FieldChecks();
            checks.id(id);
            checks.require(
                    pickup != null || dropoff != null,
                    "pickup",
                    "there is neither a pickup nor a dropoff window; give at least one");
            checks.duration("boarding", boarding);
            checks.duration("alighting", alighting);
            checks.duration("maxRide", maxRide);
            checks.duration("maxExcessRide", maxExcessRide);
            checks.throwIfAny();
            return new Request(this);
        }
    }
}
