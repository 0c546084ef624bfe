package rebus.api.day;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import rebus.api.BadInputException;

/** One stop with the vehicle empty: a meal, a repair, another task. */
public final class Break implements Job {
    private final String id;
    private final Window window;
    private final Duration duration;
    private final @Nullable Place place;
    private final boolean required;

    private Break(Builder builder) {
        id = builder.id;
        window = builder.window;
        duration = builder.duration;
        place = builder.place;
        required = builder.required;
    }

    /** Starts with what is required; the rest has defaults. */
    public static Builder builder(String id, Window window, Duration duration) {
        return new Builder(id, window, duration);
    }

    /** Unique among the requests and breaks of a day. */
    @Override
    public String id() {
        return id;
    }

    /** When it may start. It belongs to the shift in which this opens. */
    public Window window() {
        return window;
    }

    /** How long it takes. */
    public Duration duration() {
        return duration;
    }

    /** Where it is taken. Without one, at the stop before it or at the stop after it. */
    public Optional<Place> place() {
        return Optional.ofNullable(place);
    }

    /**
     * Whether it must be a stop of the route. If not, a break without a place, or at the vehicle's start or end, may be left
     * out when the driver can take it whole while none of the vehicle's routes is under way.
     */
    public boolean required() {
        return required;
    }

    /** A builder for a changed copy. */
    public Builder toBuilder() {
        return builder(id, window, duration).place(place).required(required);
    }

    private List<?> fields() {
        return Arrays.asList(id, window, duration, place, required);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other || (other instanceof Break that && fields().equals(that.fields()));
    }

    @Override
    public int hashCode() {
        return id.hashCode();
    }

    @Override
    public String toString() {
        return id;
    }

    /** Builds a {@link Break}. Null clears an optional field. */
    public static final class Builder {
        private String id;
        private Window window;
        private Duration duration;
        private @Nullable Place place;
        private boolean required;

        private Builder(String id, Window window, Duration duration) {
            this.id = id;
            this.window = window;
            this.duration = duration;
        }

        /** Sets {@link Break#id()}. */
        public Builder id(String id) {
            this.id = id;
            return this;
        }

        /** Sets {@link Break#window()}. */
        public Builder window(Window window) {
            this.window = window;
            return this;
        }

        /** Sets {@link Break#duration()}. */
        public Builder duration(Duration duration) {
            this.duration = duration;
            return this;
        }

        /** Sets {@link Break#place()}. */
        public Builder place(@Nullable Place place) {
            this.place = place;
            return this;
        }

        /** Sets {@link Break#required()}. */
        public Builder required(boolean required) {
            this.required = required;
            return this;
        }

        /**
         * Checks the values and builds.
         *
         * @throws BadInputException with every fault, each placed by its field
         */
        public Break build() {
            FieldChecks checks = new FieldChecks();
            checks.id(id);
            checks.duration("duration", duration);
            checks.throwIfAny();
            return new Break(this);
        }
    }
}
