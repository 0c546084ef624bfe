package rebus.server.history;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import rebus.api.BadInputException;
import rebus.api.day.Day;
import rebus.api.plan.Route;
import rebus.server.days.DayOptions;
import rebus.server.days.StoredDayReader;
import rebus.server.storage.Database;
import rebus.server.storage.DayStore;
import rebus.server.storage.Head;
import rebus.server.storage.StorageException;

/** The days in a store, as they stand. It writes nothing and needs no plugin, and servers may be running meanwhile. */
public final class StoredDays implements AutoCloseable {
    /** A day with its promises and travel times, and its routes so far. */
    public record Driven(String name, Day day, List<Route> routes) {}

    private final Database database;

    private StoredDays(Database database) {
        this.database = database;
    }

    /**
     * Those in a server's folder.
     *
     * @throws BadInputException if it has no store of this version
     */
    public static StoredDays inFolder(Path folder) {
        return new StoredDays(Database.existingIn(folder));
    }

    /**
     * Those in PostgreSQL.
     *
     * @throws BadInputException if it has no store of this version
     */
    public static StoredDays at(String url) {
        return new StoredDays(Database.existingAt(url));
    }

    /** Where a folder has them. */
    public static Path fileIn(Path folder) {
        return Database.fileIn(folder);
    }

    /**
     * Hands over one day at a time, but for demonstrations, which nobody drove.
     *
     * @param wanted is asked with a day's date, before the day is read
     * @param damaged hears the name of each day that cannot be read
     */
    public void forEach(Predicate<Optional<LocalDate>> wanted, Consumer<Driven> reader, Consumer<String> damaged) {
        DayStore store = database.store();
        try {
            for (Head head : store.heads()) {
                if (store.options(head.key())
                        .map(DayOptions::read)
                        .filter(options -> options.demonstration().isEmpty() && wanted.test(options.date()))
                        .isPresent()) {
                    read(store, head, damaged).ifPresent(reader);
                }
            }
        } catch (StorageException failure) {
            throw new BadInputException("database", "it cannot be read: " + failure.getMessage());
        }
    }

    /** Empty also if it has just been deleted. */
    private static Optional<Driven> read(DayStore store, Head head, Consumer<String> damaged) {

        try {
            return StoredDayReader.read(store, head.name())
                    .map(stored -> new Driven(head.name(), stored.day(), stored.routes()));
        } catch (BadInputException unreadable) {
            damaged.accept(head.name());
            return Optional.empty();
        }
    }

    @Override
    public void close() {
        database.close();
    }
}
