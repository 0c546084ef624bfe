package rebus.server.agency.days;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import rebus.server.days.DayOptions;
import rebus.server.storage.DaySourceStore;

/** The stored days by their dates, without loading any. */
public final class DayDirectory {
    private final DaySourceStore sources;

    /** A stored day that has a date. */
    public record Dated(
            long key,
            String name,
            LocalDate date,
            boolean isClosed,
            boolean isDemonstration,
            Optional<String> figures) {}

    public DayDirectory(DaySourceStore sources) {
        this.sources = sources;
    }

    /** Those of a period, both dates included, by date and then by age. */
    public List<Dated> between(LocalDate from, LocalDate to) {
        List<Dated> found = new ArrayList<>();
        for (DaySourceStore.Listed day : sources.days()) {
            DayOptions options = DayOptions.read(day.options());
            options.date()
                    .filter(date -> !date.isBefore(from) && !date.isAfter(to))
                    .ifPresent(date -> found.add(new Dated(
                            day.key(),
                            day.name(),
                            date,
                            day.figures().isPresent() || sources.isClosed(day.key()),
                            options.demonstration().isPresent(),
                            day.figures())));
        }
        found.sort(Comparator.comparing(Dated::date));
        return found;
    }

    /** For each date of a period that has one, the newest day that follows the records. */
    public Map<LocalDate, String> made(LocalDate from, LocalDate to) {
        Map<LocalDate, String> made = new TreeMap<>();
        sources.following(from, to).forEach(day -> made.put(day.getKey(), day.getValue()));
        return made;
    }
}
