package rebus.api.plan;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import rebus.api.day.SlowHours;

/** Routes for a day, with what they cost and whom they leave out. It is immutable. */
public final class Plan {
    private final List<Route> routes;
    private final List<Unserved> unserved;
    private final Cost cost;
    private final Statistics statistics;
    private final List<SlowHours> slowHours;
    private final Map<String, String> settings;
    private final Run run;

    private Plan(Builder builder) {
        routes = builder.routes;
        unserved = builder.unserved;
        cost = builder.cost;
        statistics = builder.statistics;
        slowHours = builder.slowHours;
        settings = builder.settings;
        run = builder.run;
    }

    /** Starts with what is required; the rest has defaults. */
    public static Builder builder() {
        return new Builder();
    }

    /** The shifts that are driven, then the taxi hires. */
    public List<Route> routes() {
        return routes;
    }

    /** The requests that are in no route. */
    public List<Unserved> unserved() {
        return unserved;
    }

    /** The cost of the routes at the times stated. */
    public Cost cost() {
        return cost;
    }

    /** Figures for the own fleet and each of its vehicles. */
    public Statistics statistics() {
        return statistics;
    }

    /** The periods in which it allows longer than usual for drives, in order of time. */
    public List<SlowHours> slowHours() {
        return slowHours;
    }

    /** The goals, rules and timing that it was made with, by key. None names a file, jar or host. */
    public Map<String, String> settings() {
        return settings;
    }

    /** How it came about. */
    public Run run() {
        return run;
    }

    /** A builder for a changed copy. */
    public Builder toBuilder() {
        return builder()
                .routes(routes)
                .unserved(unserved)
                .cost(cost)
                .statistics(statistics)
                .slowHours(slowHours)
                .settings(settings)
                .run(run);
    }

    private List<?> fields() {
        return Arrays.asList(routes, unserved, cost, statistics, slowHours, settings, run);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other || (other instanceof Plan that && fields().equals(that.fields()));
    }

    @Override
    public int hashCode() {
        return fields().hashCode();
    }

    @Override
    public String toString() {
        return "Plan" + fields();
    }

    /** Builds a {@link Plan}. */
    public static final class Builder {
        private List<Route> routes = List.of();
        private List<Unserved> unserved = List.of();
        private Cost cost = Cost.NONE;
        private Statistics statistics = Statistics.NONE;
        private List<SlowHours> slowHours = List.of();
        private Map<String, String> settings = Map.of();
        private Run run = Run.builder().build();

        private Builder() {}

        /** Sets {@link Plan#routes()}. */
        public Builder routes(List<Route> routes) {
            this.routes = List.copyOf(routes);
            return this;
        }

        /** Sets {@link Plan#unserved()}. */
        public Builder unserved(List<Unserved> unserved) {
            this.unserved = List.copyOf(unserved);
            return this;
        }

        /** Sets {@link Plan#cost()}. */
        public Builder cost(Cost cost) {
            this.cost = cost;
            return this;
        }

        /** Sets {@link Plan#statistics()}. */
        public Builder statistics(Statistics statistics) {
            this.statistics = statistics;
            return this;
        }

        /** Sets {@link Plan#slowHours()}. */
        public Builder slowHours(List<SlowHours> slowHours) {
            this.slowHours = List.copyOf(slowHours);
            return this;
        }

        /** Sets {@link Plan#settings()}. */
        public Builder settings(Map<String, String> settings) {
            this.settings = Collections.unmodifiableMap(new LinkedHashMap<>(settings));
            return this;
        }

        /** Sets {@link Plan#run()}. */
        public Builder run(Run run) {
            this.run = run;
            return this;
        }

        /** Builds. */
        public Plan build() {
            return new Plan(this);
        }
    }
}
