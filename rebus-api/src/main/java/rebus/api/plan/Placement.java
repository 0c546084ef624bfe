package rebus.api.plan;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One vehicle's cheapest way to take a job. */
public final class Placement {
    private final Route route;
    private final Cost cost;

    private Placement(Builder builder) {
        route = builder.route;
        cost = builder.cost;
    }

    /** Starts with what is required; the rest has defaults. */
    public static Builder builder(Route route, Cost cost) {
        return new Builder(route, cost);
    }

    /** The route with the job in it. */
    public Route route() {
        return route;
    }

    /** What the job adds to that route, term by term. */
    public Cost cost() {
        return cost;
    }

    /** A builder for a changed copy. */
    public Builder toBuilder() {
        return builder(route, cost);
    }

    private List<?> fields() {
        return Arrays.asList(route, cost);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other || (other instanceof Placement that && fields().equals(that.fields()));
    }

    @Override
    public int hashCode() {
        return fields().hashCode();
    }

    @Override
    public String toString() {
        return "Placement" + fields();
    }

    /** Builds a {@link Placement}. */
    public static final class Builder {
        private Route route;
        private Cost cost;

        private Builder(Route route, Cost cost) {
            this.route = route;
            this.cost = cost;
        }

        /** Sets {@link Placement#route()}. */
        public Builder route(Route route) {
            this.route = route;
            return this;
        }

        /** Sets {@link Placement#cost()}. */
        public Builder cost(Cost cost) {
            this.cost = cost;
            return this;
        }

        /** Builds. */
        public Placement build() {
            return new Placement(this);
        }
    }
}
