package rebus.server.storage;

import java.sql.SQLException;

/** The database could not be read or written. The message is the first line of its own, as later ones may quote a row. */
public final class StorageException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final boolean inDoubt;

    StorageException(SQLException cause, boolean inDoubt) {
        super(String.valueOf(cause.getMessage()).lines().findFirst().orElse(""), cause);
        this.inDoubt = inDoubt;
    }

    /** Whether the connection broke during a write, which may then have been stored all the same. */
    public boolean isInDoubt() {
        return inDoubt;
    }
}
