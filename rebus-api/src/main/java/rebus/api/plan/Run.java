package rebus.api.plan;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** How a plan came about. Only this differs between two runs with the same number of steps. */
public final class Run {
    private final double constructionMillis;
    private final double searchMillis;
    private final long iterations;

    private Run(Builder builder) {
        constructionMillis = builder.constructionMillis;
        searchMillis = builder.searchMillis;
        iterations = builder.iterations;
    }

    /** Starts with what is required; the rest has defaults. */
    public static Builder builder() {
        return new Builder();
    }

    /** The time until there was a first plan. */
    public double constructionMillis() {
        return constructionMillis;
    }

    /** The time spent improving it. */
    public double searchMillis() {
        return searchMillis;
    }

    /** The steps of the search, over all threads. */
    public long iterations() {
        return iterations;
    }

    /** A builder for a changed copy. */
    public Builder toBuilder() {
        return builder()
                .constructionMillis(constructionMillis)
                .searchMillis(searchMillis)
                .iterations(iterations);
    }

    private List<?> fields() {
        return Arrays.asList(constructionMillis, searchMillis, iterations);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other || (other instanceof Run that && fields().equals(that.fields()));
    }

    @Override
    public int hashCode() {
        return fields().hashCode();
    }

    @Override
    public String toString() {
        return "Run" + fields();
    }

    /** Builds a {@link Run}. */
    public static final class Builder {
        private double constructionMillis = 0;
        private double searchMillis = 0;
        private long iterations = 0;

        private Builder() {}

        /** Sets {@link Run#constructionMillis()}. */
        public Builder constructionMillis(double constructionMillis) {
            this.constructionMillis = constructionMillis;
            return this;
        }

        /** Sets {@link Run#searchMillis()}. */
        public Builder searchMillis(double searchMillis) {
            this.searchMillis = searchMillis;
            return this;
        }

        /** Sets {@link Run#iterations()}. */
        public Builder iterations(long iterations) {
            this.iterations = iterations;
            return this;
        }

        /** Builds. */
        public Run build() {
            return new Run(this);
        }
    }
}
