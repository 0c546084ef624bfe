package rebus.core.live.state;

import com.google.common.collect.Sets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An immutable map by id. A changed copy shares all buckets but one, so a command costs what it changes. */
public final class IdMap<V> {
    private static final int BUCKETS = 128;

    private final List<Map<String, V>> buckets;

    private IdMap(List<Map<String, V>> buckets) {
        this.buckets = buckets;
    }

    public static <V> IdMap<V> of(Map<String, V> entries) {
        List<Map<String, V>> buckets = new ArrayList<>();
        IntStream.range(0, BUCKETS).forEach(bucket -> buckets.add(new HashMap<>()));
        entries.forEach((id, value) -> buckets.get(bucketOf(id)).put(id, value));
        return new IdMap<>(buckets);
    }

    public @Nullable V get(String id) {
        return buckets.get(bucketOf(id)).get(id);
    }

    /** With a value put, or for null removed. */
    public IdMap<V> with(String id, @Nullable V value) {
        if (Objects.equals(get(id), value)) {
            return this;
        }
        Map<String, V> bucket = new HashMap<>(buckets.get(bucketOf(id)));
        bucket.compute(id, (key, old) -> value);
        List<Map<String, V>> changed = new ArrayList<>(buckets);
        changed.set(bucketOf(id), bucket);
        return new IdMap<>(changed);
    }

    /** In no particular order. */
    public Stream<String> ids() {
        return buckets.stream().flatMap(bucket -> bucket.keySet().stream());
    }

    /** The ids whose values are not the same in the other map, in order. */
    @SuppressWarnings("ReferenceEquality") // A shared bucket need not be looked into.
    public Set<String> differences(IdMap<V> other) {
        Set<String> ids = new TreeSet<>();
        for (int index = 0; index < BUCKETS; index++) {
            Map<String, V> one = buckets.get(index);
            Map<String, V> two = other.buckets.get(index);
            if (one != two) {
                Sets.union(one.keySet(), two.keySet()).stream()
                        .filter(id -> !Objects.equals(one.get(id), two.get(id)))
                        .forEach(ids::add);
            }
        }
        return ids;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other || (other instanceof IdMap<?> that && buckets.equals(that.buckets));
    }

    @Override
    public int hashCode() {
        return buckets.hashCode();
    }

    private static int bucketOf(String id) {
        // The high bits, since the low ones place it within the bucket.
        return (id.hashCode() * 0x9E3779B9) >>> Integer.numberOfLeadingZeros(BUCKETS - 1);
    }
}
