package rebus.server.views;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.common.base.Suppliers;
import com.google.common.cache.Cache;
import com.google.common.cache.CacheBuilder;
import com.google.common.cache.CacheLoader;
import com.google.common.cache.LoadingCache;
import java.lang.ref.SoftReference;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import rebus.core.Roads;
import rebus.core.live.LiveDay;
import rebus.io.json.Json;
import rebus.server.days.DayNotes;
import rebus.server.days.DayVersion;
import rebus.server.days.LoadedDay;

/** All that a screen shows, whole or as what has changed since a revision. Callers who ask at one time share the work. */
public final class Boards {
    /** How many revisions' fingerprints are kept for a day. An older one is rebuilt from storage. */
    private static final int REVISIONS = 32;

    private final LoadingCache<LoadedDay, Served> served =
            CacheBuilder.newBuilder().weakKeys().build(CacheLoader.from(Served::new));
    private final Roads roads;

    private record Board(ObjectNode content, BoardFingerprint fingerprint) {}

    private record Latest(DayVersion version, Supplier<Board> board) {}

    /** What callers have been given of one day. */
    private static final class Served {
        final Cache<Long, BoardFingerprint> fingerprints = CacheBuilder.newBuilder()
                .concurrencyLevel(1)
                .maximumSize(REVISIONS)
                .build();
        private SoftReference<Latest> latest = new SoftReference<>(null);

        synchronized Supplier<Board> board(DayVersion version) {
            Latest known = latest.get();
            if (known == null || !known.version.equals(version)) {
                known = new Latest(version, Suppliers.memoize(() -> draw(version)));
                latest = new SoftReference<>(known);
            }
            return known.board;
        }

        private Board draw(DayVersion version) {
            ObjectNode content = DayView.board(version.live(), version.notes());
            BoardFingerprint fingerprint = BoardFingerprint.of(content);
            fingerprints.asMap().merge(version.revision(), fingerprint, BoardFingerprint::or);
            return new Board(content, fingerprint);
        }
    }

    public Boards(Roads roads) {
        this.roads = roads;
    }

    /** The whole board. */
    public JsonNode whole(LoadedDay day, DayVersion version) {
        return heading(day, version)
                .setAll(served.getUnchecked(day).board(version).get().content);
    }

    /** What has changed since a revision; or the whole board, if it is not certain what the caller has. */
    public JsonNode since(LoadedDay day, DayVersion version, long revision) {
        if (revision > version.revision()
                || revision < version.notes().mergedUpTo()
                || version.notes().lastSharedWith(revision).isPresent()) {
            return whole(day, version);
        }
        Served own = served.getUnchecked(day);
        Optional<BoardFingerprint> earlier = Optional.ofNullable(own.fingerprints.getIfPresent(revision))
                .or(() -> rebuilt(day, revision, version.notes()));
        if (earlier.isEmpty()) {
            return whole(day, version);
        }
        own.fingerprints.asMap().putIfAbsent(revision, earlier.get());
        Board board = own.board(version).get();
        // The present board may be another of the caller's own revision.
        BoardFingerprint had = own.fingerprints.asMap().getOrDefault(revision, earlier.get());
        return heading(day, version).put("since", revision).setAll(board.fingerprint.changes(board.content, had));
    }

    /** Of the revision as it was stored, and as it stood when the next one came. */
    private static Optional<BoardFingerprint> rebuilt(LoadedDay day, long revision, DayNotes notes) {
        List<LiveDay> days = day.history().rebuild(revision);
        if (days.isEmpty()) {
            return Optional.empty();
        }
        LiveDay stored = days.get(0);
        BoardFingerprint first = BoardFingerprint.of(DayView.board(stored, DayNotes.NONE));
        boolean moved =
                days.size() > 1 && day.clock().isPresent() && days.get(1).now().compareTo(stored.now()) > 0;
        BoardFingerprint both = moved
                ? first.or(
                        BoardFingerprint.of(DayView.board(stored.at(days.get(1).now()), DayNotes.NONE)))
                : first;
        // Which alerts of lost changes the caller has is not known.
        return Optional.of(notes.raised().isEmpty() ? both : both.withUnknown("/alerts"));
    }

    private ObjectNode heading(LoadedDay day, DayVersion version) {
        ObjectNode node = Json.object().put("name", day.name()).put("revision", version.revision());
        node.set("clock", DayView.clock(day, version.live()));
        return node.put("takesNewPlaces", DayView.takesNewPlaces(version.live(), roads));
    }
}
