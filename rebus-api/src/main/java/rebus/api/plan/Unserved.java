package rebus.api.plan;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A request that is in no route. */
public final class Unserved {
    private final String job;
    private final Status status;
    private final List<Reason> reasons;

    private Unserved(Builder builder) {
        job = builder.job;
        status = builder.status;
        reasons = builder.reasons;
    }

    /** Starts with what is required; the rest has defaults. */
    public static Builder builder(String job) {
        return new Builder(job);
    }

    /** The request's id. */
    public String job() {
        return job;
    }

    /** Why it is in none. */
    public Status status() {
        return status;
    }

    /** One for each vehicle, the nearest miss first. */
    public List<Reason> reasons() {
        return reasons;
    }

    /** Why a request is in no route. */
    public enum Status {
        /** No vehicle can take it. */
        UNSERVED,
        /** It was withdrawn. */
        CANCELLED,
        /** The rider was not there. */
        NO_SHOW,
        /** A plugin made it optional, and it costs less to leave out. Since version 1.1 of the API. */
        DECLINED
    }

    /** A builder for a changed copy. */
    public Builder toBuilder() {
        return builder(job).status(status).reasons(reasons);
    }

    private List<?> fields() {
        return Arrays.asList(job, status, reasons);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other || (other instanceof Unserved that && fields().equals(that.fields()));
    }

    @Override
    public int hashCode() {
        return fields().hashCode();
    }

    @Override
    public String toString() {
        return "Unserved" + fields();
    }

    /** Builds a {@link Unserved}. */
    public static final class Builder {
        private String job;
        private Status status = Status.UNSERVED;
        private List<Reason> reasons = List.of();

        private Builder(String job) {
            this.job = job;
        }

        /** Sets {@link Unserved#job()}. */
        public Builder job(String job) {
            this.job = job;
            return this;
        }

        /** Sets {@link Unserved#status()}. */
        public Builder status(Status status) {
            this.status = status;
            return this;
        }

        /** Sets {@link Unserved#reasons()}. */
        public Builder reasons(List<Reason> reasons) {
            this.reasons = List.copyOf(reasons);
            return this;
        }

        /** Builds. */
        public Unserved build() {
            return new Unserved(this);
        }
    }
}
