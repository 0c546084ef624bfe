package rebus.api;

import java.util.stream.Collectors;
import java.util.stream.Stream;

/** One thing that is wrong with an input, and where. */
public final class Fault {
    private final String source;
    private final String place;
    private final String message;

    private Fault(String source, String place, String message) {
        this.source = source;
        this.place = place;
        this.message = message;
    }

    /** A fault at a place, such as {@code requests[3].pickup}. The message names the value and what to try. */
    public static Fault at(String place, String message) {
        return new Fault("", place, message);
    }

    /** The same fault, in the named file or other source. */
    public Fault in(String source) {
        return new Fault(source, place, message);
    }

    /** The file or other source; empty if unknown. */
    public String source() {
        return source;
    }

    /** The place within the source; empty if the fault is in the whole. */
    public String place() {
        return place;
    }

    /** What is wrong and what to try. */
    public String message() {
        return message;
    }

    @Override
    public String toString() {
        return Stream.of(source, place, message).filter(part -> !part.isEmpty()).collect(Collectors.joining(": "));
    }
}
