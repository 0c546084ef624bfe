package rebus.api.plan;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a plan is like when it is timed, priced and held against the rules. */
public final class Check {
    private final Plan plan;
    private final List<Reason> broken;
    private final List<String> retimed;

    private Check(Builder builder) {
        plan = builder.plan;
        broken = builder.broken;
        retimed = builder.retimed;
    }

    /** Starts with what is required; the rest has defaults. */
    public static Builder builder(Plan plan) {
        return new Builder(plan);
    }

    /** The same stops in the same order, with their times, cost and statistics. */
    public Plan plan() {
        return plan;
    }

    /** Each rule that is broken; empty if the plan is valid. */
    public List<Reason> broken() {
        return broken;
    }

    /** The vehicles whose stated times were missing or invalid, and were set anew. */
    public List<String> retimed() {
        return retimed;
    }

    /** A builder for a changed copy. */
    public Builder toBuilder() {
        return builder(plan).broken(broken).retimed(retimed);
    }

    private List<?> fields() {
        return Arrays.asList(plan, broken, retimed);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other || (other instanceof Check that && fields().equals(that.fields()));
    }

    @Override
    public int hashCode() {
        return fields().hashCode();
    }

    @Override
    public String toString() {
        return "Check" + fields();
    }

    /** Builds a {@link Check}. */
    public static final class Builder {
        private Plan plan;
        private List<Reason> broken = List.of();
        private List<String> retimed = List.of();

        private Builder(Plan plan) {
            this.plan = plan;
        }

        /** Sets {@link Check#plan()}. */
        public Builder plan(Plan plan) {
            this.plan = plan;
            return this;
        }

        /** Sets {@link Check#broken()}. */
        public Builder broken(List<Reason> broken) {
            this.broken = List.copyOf(broken);
            return this;
        }

        /** Sets {@link Check#retimed()}. */
        public Builder retimed(List<String> retimed) {
            this.retimed = List.copyOf(retimed);
            return this;
        }

        /** Builds. */
        public Check build() {
            return new Check(this);
        }
    }
}
