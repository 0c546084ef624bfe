package rebus.core.problem;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import rebus.api.day.Request;

/** The order in which requests are served when not all fit. Rank 0 comes first, and the optional requests last. */
public final class Ranks {
    private final int[] rankOf;
    private final int count;

    Ranks(List<Request> requests, Set<String> owed, LinkTable links, Declines declines) {
        long[] keys = new long[requests.size()];
        Arrays.setAll(
                keys, request -> declines.isOptional(request) ? Long.MAX_VALUE : keyOf(requests.get(request), owed));
        for (int request = 0; request < keys.length; request++) {
            for (int other : links.groupOf(request)) {
                keys[request] = Math.min(keys[request], keys[other]);
            }
        }
        long[] distinct = keys.clone();
        Arrays.sort(distinct);
        int size = 0;
        for (long key : distinct) {
            if (size == 0 || key != distinct[size - 1]) {
                distinct[size++] = key;
            }
        }
        count = size;
        rankOf = new int[keys.length];
        Arrays.setAll(rankOf, request -> Arrays.binarySearch(distinct, 0, count, keys[request]));
    }

    private static long keyOf(Request request, Set<String> owed) {
        return -(long) request.priority() - (owed.contains(request.id()) ? 1L << 40 : 0);
    }

    public int of(int request) {
        return rankOf[request];
    }

    public int count() {
        return count;
    }
}
