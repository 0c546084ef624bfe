package rebus.api.day;

import java.time.Duration;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Makes a request a later leg of another, such as the trip home. A plan serves both or neither. Since version 1.1 of the API. */
public final class Follows {
    private final String request;
    private final Duration stay;

    private Follows(String request, Duration stay) {
        this.request = request;
        this.stay = stay;
    }

    /** Refuses a stay that is negative, or longer than a day can be, as bad input. */
    public static Follows of(String request, Duration stay) {
        FieldChecks checks = new FieldChecks();
        checks.duration("stay", stay);
        checks.throwIfAny();
        return new Follows(request, stay);
    }

    /** The id of the leg before. */
    public String request() {
        return request;
    }

    /** The least time from the end of that leg's alighting to the start of boarding. */
    public Duration stay() {
        return stay;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Follows that && request.equals(that.request) && stay.equals(that.stay);
    }

    @Override
    public int hashCode() {
        return Objects.hash(request, stay);
    }

    @Override
    public String toString() {
        return stay + " after " + request;
    }
}
