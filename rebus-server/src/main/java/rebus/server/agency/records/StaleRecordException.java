package rebus.server.agency.records;

import java.util.Optional;

/** A record is not at the version that its editor had read. */
public final class StaleRecordException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final transient Optional<AgencyRecord> current;

    StaleRecordException(String message, Optional<AgencyRecord> current) {
        super(message, null, false, false);
        this.current = current;
    }

    /** The record as it is; empty if it has been deleted. */
    public Optional<AgencyRecord> current() {
        return current;
    }
}
