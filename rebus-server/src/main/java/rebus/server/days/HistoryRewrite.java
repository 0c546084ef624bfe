package rebus.server.days;

import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import rebus.api.day.Request;
import rebus.io.DayFile;
import rebus.server.record.Erasure;
import rebus.server.record.StoredDay;
import rebus.server.storage.DayStore;
import rebus.server.storage.Entry;
import rebus.server.storage.Head;

/**
 * Erases a rider from a stored day. Every outcome may hold her data, so all are replaced by the day as it stands. The events stay,
 * but the commands before can no longer be taken back.
 */
final class HistoryRewrite {
    private HistoryRewrite() {}

    /** False if the day has nothing of hers. The store must hold the day's lock. */
    static boolean erase(
            DayStore locked, Head head, Command command, Instant now, Predicate<Request> isHers, Set<String> places) {
        long key = head.key();
        byte[] file = locked.origin(key).orElseThrow(() -> Days.unknown(head.name()));
        StoredDay origin = StoredDay.origin(DayFile.read(file, "the stored day").day());
        List<Entry> entries = locked.entriesFrom(key, 1);
        List<byte[]> outcomes = entries.stream().map(Entry::outcome).toList();
        Erasure erasure = new Erasure(origin, outcomes, origin.after(outcomes), isHers, places);
        if (erasure.isEmpty()) {
            return false;
        }
        long last = DayHistory.last(entries).revision();
        DayNotes notes = locked.notes(key, last).map(DayNotes::read).orElse(DayNotes.NONE);
        StoredDay erased = erasure.day();
        Entry entry = command.entry(last + 1, now, erased, erased, notes.withoutRequests(erasure.requests(), last + 1));
        Map<Long, byte[]> events = new HashMap<>();
        entries.forEach(old -> erasure.event(old.event()).ifPresent(event -> events.put(old.revision(), event)));
        locked.rewrite(
                head,
                DayFile.bytes(erased.day()),
                StoredDay.origin(erased.day()).outcomeTo(erased),
                events,
                entry);
        return true;
    }
}
