package rebus.server.days;

import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.common.collect.AbstractIterator;
import com.google.common.collect.Streams;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rebus.api.BadInputException;
import rebus.core.live.LiveDay;
import rebus.server.record.Compact;
import rebus.server.record.StoredDay;
import rebus.server.storage.Written;

/** Reads one day's past from storage, on any thread and without the day's lock. */
public final class DayHistory {
    private static final int EVENTS_PER_PAGE = 200;

    private final DayServices services;
    private final long key;
    private final DayOptions options;
    private final StoredDay origin;

    DayHistory(DayServices services, long key, DayOptions options, StoredDay origin) {
        this.services = services;
        this.key = key;
        this.options = options;
        this.origin = origin;
    }

    /** The day at a revision and at the next, if there is one. Empty if storage lacks the first, or what leads to it. */
    public List<LiveDay> rebuild(long revision) {
        List<Written> outcomes = services.store().history(key, revision);
        if (!reach(outcomes, revision)) {
            return List.of();
        }
        StoredDay first = after(origin, bodies(outcomes));
        List<Written> next = services.store().outcomes(key, revision, revision + 1);
        // An outcome of 1.0.0 applies to the day as that release stored it, which a restored day no longer holds.
        return next.isEmpty()
                ? List.of(restored(first))
                : List.of(restored(first), replay(first, List.of(next.get(0).json())));
    }

    /** The events before a revision, the latest first. They are read as they are needed. */
    public Stream<ObjectNode> eventsBefore(long revision) {
        Iterator<List<Written>> pages = new AbstractIterator<>() {
            private long before = revision;

            @Override
            protected @Nullable List<Written> computeNext() {
                List<Written> page = services.store().eventsBefore(key, before, EVENTS_PER_PAGE);
                if (page.isEmpty()) {
                    return endOfData();
                }
                before = last(page).revision();
                return page;
            }
        };
        return Streams.stream(pages).flatMap(List::stream).map(event -> (ObjectNode) Compact.tree(event.json()));
    }

    /** The day after outcomes that start from its origin. */
    LiveDay replay(List<Written> outcomes) {
        return replay(origin, bodies(outcomes));
    }

    LiveDay replay(StoredDay from, List<byte[]> outcomes) {
        return restored(after(from, outcomes));
    }

    private LiveDay restored(StoredDay stored) {
        return services.pluginSetup().get().restore(stored, options);
    }

    private static List<byte[]> bodies(List<Written> outcomes) {
        return outcomes.stream().map(Written::json).toList();
    }

    private static StoredDay after(StoredDay from, List<byte[]> outcomes) {
        try {
            return from.after(outcomes);
        } catch (BadInputException damaged) {
            // It is no fault of the caller's input.
            throw new IllegalStateException("a stored outcome cannot be read", damaged);
        }
    }

    static boolean reach(List<Written> outcomes, long revision) {
        return !outcomes.isEmpty() && last(outcomes).revision() == revision;
    }

    static <T> T last(List<T> list) {
        return list.get(list.size() - 1);
    }
}
