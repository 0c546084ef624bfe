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

    private Break(Builder builder) {
        id = builder.id;
        window = builder.window;
        duration = builder.duration;
        place = builder.place;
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

    /** Where it is taken. Without one, at the place of the stop before it. */
    public Optional<Place> place() {
        return Optional.ofNullable(place);
    }

    /** A builder for a changed copy. */
    public Builder toBuilder() {
        return builder(id, window, duration).place(place);
    }

    private List<?> fields() {
        return Arrays.asList(id, window, duration, place);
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
