package rebus.core.live;

import java.util.Optional;

/** A request that has changed vehicle, found one, or lost it. */
public interface Reassignment {
    /** The request's id. */
    String job();

    /** The vehicle or hire that it had. */
    Optional<String> from();

    /** The vehicle or hire that it has. */
    Optional<String> to();
}
