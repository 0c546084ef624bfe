package rebus.server.days;

import java.util.List;
import java.util.Optional;
import rebus.io.DayFile;
import rebus.server.record.StoredDay;
import rebus.server.storage.DayStore;
import rebus.server.storage.Written;

/** Reads a stored day as it stands, without plugins and without keeping it in memory. */
public final class StoredDayReader {
    private StoredDayReader() {}

    /** Empty if there is none. It throws {@link BadInputException} for one that is damaged. */
    public static Optional<StoredDay> read(DayStore store, String name) {
        return store.head(name).flatMap(head -> {
            List<byte[]> outcomes = store.history(head.key(), head.revision()).stream()
                    .map(Written::json)
                    .toList();
            return store.origin(head.key())
                    .map(file ->
                            StoredDay.origin(DayFile.read(file, name).day()).after(outcomes));
        });
    }
}
