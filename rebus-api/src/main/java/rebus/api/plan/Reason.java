package rebus.api.plan;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A rule that is broken, or that would be. */
public final class Reason {
    private final String rule;
    private final String message;
    private final @Nullable String vehicle;
    private final @Nullable String job;
    private final @Nullable Duration miss;

    private Reason(Builder builder) {
        rule = builder.rule;
        message = builder.message;
        vehicle = builder.vehicle;
        job = builder.job;
        miss = builder.miss;
    }

    /** Starts with what is required; the rest has defaults. */
    public static Builder builder(String rule, String message) {
        return new Builder(rule, message);
    }

    /** The constraint's name, or one of the engine's own rules, such as {@code shift}. */
    public String rule() {
        return rule;
    }

    /** The matter in a dispatcher's words, as a whole sentence without its full stop. */
    public String message() {
        return message;
    }

    /** The vehicle, hire or tariff concerned. */
    public Optional<String> vehicle() {
        return Optional.ofNullable(vehicle);
    }

    /** The request or break that suffers. */
    public Optional<String> job() {
        return Optional.ofNullable(job);
    }

    /** By how much a limit of time is missed. */
    public Optional<Duration> miss() {
        return Optional.ofNullable(miss);
    }

    /** A builder for a changed copy. */
    public Builder toBuilder() {
        return builder(rule, message).vehicle(vehicle).job(job).miss(miss);
    }

    private List<?> fields() {
        return Arrays.asList(rule, message, vehicle, job, miss);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other || (other instanceof Reason that && fields().equals(that.fields()));
    }

    @Override
    public int hashCode() {
        return fields().hashCode();
    }

    @Override
    public String toString() {
        return message;
    }

    /** Builds a {@link Reason}. Null clears an optional field. */
    public static final class Builder {
        private String rule;
        private String message;
        private @Nullable String vehicle;
        private @Nullable String job;
        private @Nullable Duration miss;

        private Builder(String rule, String message) {
            this.rule = rule;
            this.message = message;
        }

        /** Sets {@link Reason#rule()}. */
        public Builder rule(String rule) {
            this.rule = rule;
            return this;
        }

        /** Sets {@link Reason#message()}. */
        public Builder message(String message) {
            this.message = message;
            return this;
        }

        /** Sets {@link Reason#vehicle()}. */
        public Builder vehicle(@Nullable String vehicle) {
            this.vehicle = vehicle;
            return this;
        }

        /** Sets {@link Reason#job()}. */
        public Builder job(@Nullable String job) {
            this.job = job;
            return this;
        }

        /** Sets {@link Reason#miss()}. */
        public Builder miss(@Nullable Duration miss) {
            this.miss = miss;
            return this;
        }

        /** Builds. */
        public Reason build() {
            return new Reason(this);
        }
    }
}
