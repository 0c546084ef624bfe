package rebus.server.agency.records;

import static rebus.server.storage.RecordKind.RIDERS;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.common.base.Splitter;
import com.google.common.collect.Sets;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import rebus.io.search.TextIndex;
import rebus.server.storage.RecordKind;
import rebus.server.storage.RecordStore;

/** Finds riders or places as one types. Its index is in memory, and takes in what any server has written before it answers. */
public final class RecordSearch {
    private final RecordStore store;
    private final RecordKind kind;
    private final Set<String> ids = new HashSet<>();
    private TextIndex<String> index = new TextIndex<>();
    private long version;

    public RecordSearch(RecordStore store, RecordKind kind) {
        this.store = store;
        this.kind = kind;
    }

    /** The best matches first, and before them the record that has the query as its id. */
    public List<AgencyRecord> find(RecordReader records, String query, int limit) {
        // A number is known by its digits, however they are grouped.
        String words = kind == RIDERS && query.matches("[\\d\\s()+./-]+") ? digits(query) : query;
        List<String> found = new ArrayList<>(List.of(query.strip()));
        found.addAll(current().find(words, limit));
        return records.all(kind, found).stream().limit(limit).toList();
    }

    /** Builds the index, which takes a second or two for 20,000 records, before anybody waits for it. */
    public void prepare() {
        TextIndex<String> unused = current();
    }

    private synchronized TextIndex<String> current() {
        RecordStore.State state = store.state();
        if (state.version() == version) {
            return index;
        }
        // A fail-over can take the records back in time. An erased rider's words must leave the index too.
        if (state.version() < version || state.lastErasure() > version) {
            index = new TextIndex<>();
            ids.clear();
            version = 0;
        }
        if (state.lastRemoval() > version && version > 0) {
            List<String> gone = List.copyOf(Sets.difference(ids, new HashSet<>(store.ids(kind))));
            gone.forEach(index::remove);
            gone.forEach(ids::remove);
        }
        for (RecordStore.Row row : store.writtenAfter(kind, version)) {
            ids.add(row.id());
            index.put(row.id(), text(AgencyRecord.of(kind, row)), row.id());
        }
        version = state.version();
        return index;
    }

    private static String text(AgencyRecord record) {
        if (record.kind() == RIDERS) {
            return record.text("name") + " " + numbers(record.text("phone"));
        }
        JsonNode attributes = record.fields().path("attributes");
        String words = attributes.path("name").asText("") + " "
                + attributes.path("address").asText("");
        return words.isBlank() ? record.id() : words;
    }

    /** A phone number from each of its first groups on, so that it is found without its country or area. */
    private static String numbers(String phone) {
        List<String> groups = Splitter.onPattern("\\D+").omitEmptyStrings().splitToList(phone);
        return IntStream.range(0, Math.min(3, groups.size()))
                .mapToObj(first -> String.join("", groups.subList(first, groups.size())))
                .collect(Collectors.joining(" "));
    }

    private static String digits(String text) {
        return text.replaceAll("\\D", "");
    }
}
