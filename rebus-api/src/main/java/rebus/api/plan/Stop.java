package rebus.api.plan;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import rebus.api.day.ClockTime;
import rebus.api.day.StopKind;

/** One stop of a route. A plan that was edited by hand may lack places and times; a plan from the planner has them all. */
public final class Stop {
    /** A stop is {@linkplain #shaky() shaky} below this chance. */
    private static final double SHAKY_BELOW = 0.9;

    private final StopKind kind;
    private final @Nullable String job;
    private final @Nullable String place;
    private final @Nullable ClockTime arrive;
    private final @Nullable ClockTime begin;
    private final @Nullable ClockTime depart;
    private final boolean done;
    private final boolean estimated;
    private final @Nullable Double onTimeChance;
    private final @Nullable Double rideChance;

    private Stop(Builder builder) {
        kind = builder.kind;
        job = builder.job;
        place = builder.place;
        arrive = builder.arrive;
        begin = builder.begin;
        depart = builder.depart;
        done = builder.done;
        estimated = builder.done && builder.estimated;
        onTimeChance = builder.onTimeChance;
        rideChance = builder.rideChance;
    }

    /** Starts with what is required; the rest has defaults. */
    public static Builder builder(StopKind kind) {
        return new Builder(kind);
    }

    /** What happens here. */
    public StopKind kind() {
        return kind;
    }

    /** The id of the request or break; none at the start and the end. */
    public Optional<String> job() {
        return Optional.ofNullable(job);
    }

    /** The id of the place. */
    public Optional<String> place() {
        return Optional.ofNullable(place);
    }

    /** When the vehicle gets there. */
    public Optional<ClockTime> arrive() {
        return Optional.ofNullable(arrive);
    }

    /** When service starts, after any wait. */
    public Optional<ClockTime> begin() {
        return Optional.ofNullable(begin);
    }

    /** When the vehicle leaves. */
    public Optional<ClockTime> depart() {
        return Optional.ofNullable(depart);
    }

    /** Whether it has happened, on a live day. */
    public boolean done() {
        return done;
    }

    /** Whether it is {@link #done()} without having been reported, so that its times are only estimates. */
    public boolean estimated() {
        return estimated;
    }

    /**
     * The chance, from 0 to 1, that service starts by the close of the promise, or else of the window, with ordinary delays.
     * The planner gives it for each pickup, drop-off and break that is not done. {@link #equals} takes no notice of chances.
     */
    public OptionalDouble onTimeChance() {
        return onTimeChance == null ? OptionalDouble.empty() : OptionalDouble.of(onTimeChance);
    }

    /** The same for the ride that ends here keeping its limit, if it has one. */
    public OptionalDouble rideChance() {
        return rideChance == null ? OptionalDouble.empty() : OptionalDouble.of(rideChance);
    }

    /** Whether it is a rider's stop with a chance below 90%, of being on time or of keeping the ride's limit. */
    public boolean shaky() {
        return kind != StopKind.BREAK
                && Math.min(onTimeChance().orElse(1), rideChance().orElse(1)) < SHAKY_BELOW;
    }

    /** A builder for a changed copy. */
    public Builder toBuilder() {
        return builder(kind)
                .job(job)
                .place(place)
                .arrive(arrive)
                .begin(begin)
                .depart(depart)
                .done(done)
                .estimated(estimated)
                .onTimeChance(onTimeChance)
                .rideChance(rideChance);
    }

    /** Chances follow from the times, so a stop that was built by hand equals the planner's. */
    private List<?> fields() {
        return Arrays.asList(kind, job, place, arrive, begin, depart, done, estimated);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other || (other instanceof Stop that && fields().equals(that.fields()));
    }

    @Override
    public int hashCode() {
        return fields().hashCode();
    }

    @Override
    public String toString() {
        return "Stop" + fields();
    }

    /** Builds a {@link Stop}. Null clears an optional field. */
    public static final class Builder {
        private StopKind kind;
        private @Nullable String job;
        private @Nullable String place;
        private @Nullable ClockTime arrive;
        private @Nullable ClockTime begin;
        private @Nullable ClockTime depart;
        private boolean done = false;
        private boolean estimated = false;
        private @Nullable Double onTimeChance;
        private @Nullable Double rideChance;

        private Builder(StopKind kind) {
            this.kind = kind;
        }

        /** Sets {@link Stop#kind()}. */
        public Builder kind(StopKind kind) {
            this.kind = kind;
            return this;
        }

        /** Sets {@link Stop#job()}. */
        public Builder job(@Nullable String job) {
            this.job = job;
            return this;
        }

        /** Sets {@link Stop#place()}. */
        public Builder place(@Nullable String place) {
            this.place = place;
            return this;
        }

        /** Sets {@link Stop#arrive()}. */
        public Builder arrive(@Nullable ClockTime arrive) {
            this.arrive = arrive;
            return this;
        }

        /** Sets {@link Stop#begin()}. */
        public Builder begin(@Nullable ClockTime begin) {
            this.begin = begin;
            return this;
        }

        /** Sets {@link Stop#depart()}. */
        public Builder depart(@Nullable ClockTime depart) {
            this.depart = depart;
            return this;
        }

        /** Sets {@link Stop#done()}. */
        public Builder done(boolean done) {
            this.done = done;
            return this;
        }

        /** Sets {@link Stop#estimated()}, for a stop that is done. */
        public Builder estimated(boolean estimated) {
            this.estimated = estimated;
            return this;
        }

        /** Sets {@link Stop#onTimeChance()}. */
        public Builder onTimeChance(@Nullable Double onTimeChance) {
            this.onTimeChance = onTimeChance;
            return this;
        }

        /** Sets {@link Stop#rideChance()}. */
        public Builder rideChance(@Nullable Double rideChance) {
            this.rideChance = rideChance;
            return this;
        }

        /** Builds. */
        public Stop build() {
            return new Stop(this);
        }
    }
}
