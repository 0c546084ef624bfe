package rebus.api;

import java.util.List;
import java.util.stream.Collectors;

/** The input is wrong, and its user can mend it. Holds every fault that was found. */
public final class BadInputException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final transient List<Fault> faults;

    /** For one or more faults. */
    public BadInputException(List<Fault> faults) {
        super(faults.stream().map(Fault::toString).collect(Collectors.joining("\n")));
        this.faults = List.copyOf(faults);
    }

    /** For one fault; see {@link Fault#at}. */
    public BadInputException(String place, String message) {
        this(List.of(Fault.at(place, message)));
    }

    /** The faults, in the order found. */
    public List<Fault> faults() {
        return faults;
    }

    /** The same faults, with this source given to those that have none. */
    public BadInputException in(String source) {
        return new BadInputException(faults.stream()
                .map(fault -> fault.source().isEmpty() ? fault.in(source) : fault)
                .toList());
    }
}
