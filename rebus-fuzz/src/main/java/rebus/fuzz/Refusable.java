package rebus.fuzz;

import java.util.Optional;
import java.util.function.Supplier;
import rebus.api.BadInputException;

/** Runs a reader that may refuse its input. */
final class Refusable {
    private Refusable() {}

    /** What the reader gives, or empty if it says that the input is bad. */
    static <T> Optional<T> read(Supplier<T> reader) {
        try {
            return Optional.of(reader.get());
        } catch (BadInputException refused) {
            return Optional.empty();
        }
    }
}
