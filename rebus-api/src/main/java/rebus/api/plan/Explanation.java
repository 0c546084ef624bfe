package rebus.api.plan;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Why a job is where it is, with all other jobs left as they are. */
public final class Explanation {
    private final String job;
    private final @Nullable Placement current;
    private final List<Placement> alternatives;
    private final List<Reason> refusals;

    private Explanation(Builder builder) {
        job = builder.job;
        current = builder.current;
        alternatives = builder.alternatives;
        refusals = builder.refusals;
    }

    /** Starts with what is required; the rest has defaults. */
    public static Builder builder(String job) {
        return new Builder(job);
    }

    /** The id of the request or break. */
    public String job() {
        return job;
    }

    /** Where it is now; empty if it is in no route. */
    public Optional<Placement> current() {
        return Optional.ofNullable(current);
    }

    /** The other vehicles that could take it, the cheapest first. */
    public List<Placement> alternatives() {
        return alternatives;
    }

    /** The vehicles that could not, the nearest miss first. */
    public List<Reason> refusals() {
        return refusals;
    }

    /** A builder for a changed copy. */
    public Builder toBuilder() {
        return builder(job).current(current).alternatives(alternatives).refusals(refusals);
    }

    private List<?> fields() {
        return Arrays.asList(job, current, alternatives, refusals);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other || (other instanceof Explanation that && fields().equals(that.fields()));
    }

    @Override
    public int hashCode() {
        return fields().hashCode();
    }

    @Override
    public String toString() {
        return "Explanation" + fields();
    }

    /** Builds a {@link Explanation}. Null clears an optional field. */
    public static final class Builder {
        private String job;
        private @Nullable Placement current;
        private List<Placement> alternatives = List.of();
        private List<Reason> refusals = List.of();

        private Builder(String job) {
            this.job = job;
        }

        /** Sets {@link Explanation#job()}. */
        public Builder job(String job) {
            this.job = job;
            return this;
        }

        /** Sets {@link Explanation#current()}. */
        public Builder current(@Nullable Placement current) {
            this.current = current;
            return this;
        }

        /** Sets {@link Explanation#alternatives()}. */
        public Builder alternatives(List<Placement> alternatives) {
            this.alternatives = List.copyOf(alternatives);
            return this;
        }

        /** Sets {@link Explanation#refusals()}. */
        public Builder refusals(List<Reason> refusals) {
            this.refusals = List.copyOf(refusals);
            return this;
        }

        /** Builds. */
        public Explanation build() {
            return new Explanation(this);
        }
    }
}
