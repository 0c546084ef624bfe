package rebus.core.problem;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import rebus.api.day.Request;

/** The order in which requests are served when not all fit. Rank 0 comes first. */
public final class Ranks {
    private final int[] rankOf;
    private final int count;

    Ranks(List<Request> requests, Set<String> owed) {
        long[] keys = requests.stream()
                .mapToLong(request -> -(long) request.priority() - (owed.contains(request.id()) ? 1L << 40 : 0))
                .toArray();
        long[] distinct = Arrays.stream(keys).distinct().sorted().toArray();
        rankOf = Arrays.stream(keys)
                .mapToInt(key -> Arrays.binarySearch(distinct, key))
                .toArray();
        count = distinct.length;
    }

    public int of(int request) {
        return rankOf[request];
    }

    public int count() {
        return count;
    }
}
