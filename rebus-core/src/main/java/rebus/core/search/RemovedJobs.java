package rebus.core.search;

import java.util.function.IntUnaryOperator;
import rebus.core.problem.LinkTable;
import rebus.core.problem.Problem;
import rebus.core.problem.Ranks;

/** The requests that one step has to place. It is reused. */
final class RemovedJobs {
    private final boolean[] contains;
    private final long[] keyed;
    private final int[] requests;
    private int size;

    /** The breaks that were taken out, as pairs of slot and node. */
    private final int[] breaks;

    private int breakCount;

    RemovedJobs(Problem problem) {
        contains = new boolean[problem.requests()];
        keyed = new long[problem.requests()];
        requests = new int[problem.requests()];
        breaks = new int[2 * (problem.nodes.size() - 2 * problem.requests())];
    }

    void clear() {
        for (int index = 0; index < size; index++) {
            contains[requests[index]] = false;
        }
        size = 0;
        breakCount = 0;
    }

    void add(int request) {
        if (!contains[request]) {
            contains[request] = true;
            requests[size++] = request;
        }
    }

    /** Takes back the requests and breaks that were added after there were this many. */
    void truncate(int requestsKept, int breaksKept) {
        while (size > requestsKept) {
            contains[requests[--size]] = false;
        }
        breakCount = breaksKept;
    }

    /** Takes a request off the list, if it is on it. */
    void drop(int request) {
        for (int index = 0; contains[request]; index++) {
            if (requests[index] == request) {
                requests[index] = requests[--size];
                contains[request] = false;
            }
        }
    }

    boolean contains(int request) {
        return contains[request];
    }

    int size() {
        return size;
    }

    int request(int index) {
        return requests[index];
    }

    void addBreak(int slot, int node) {
        breaks[2 * breakCount] = slot;
        breaks[2 * breakCount++ + 1] = node;
    }

    int breaks() {
        return breakCount;
    }

    int breakSlot(int index) {
        return breaks[2 * index];
    }

    int breakNode(int index) {
        return breaks[2 * index + 1];
    }

    /** Moves each request up behind the first of its group, so that a group that does not fit is soon known. */
    void keepGroupsTogether(LinkTable links) {
        for (int index = 0; index < size; index++) {
            int[] group = links.groupOf(requests[index]);
            for (int later = index + 1; group.length > 0 && later < size; later++) {
                int request = requests[later];
                if (links.groupOf(request) == group) {
                    System.arraycopy(requests, index + 1, requests, index + 2, later - index - 1);
                    requests[++index] = request;
                }
            }
        }
    }

    /** Sorts by rank, and within a rank by a key. */
    void sort(Ranks ranks, IntUnaryOperator key) {
        for (int index = 0; index < size; index++) {
            int request = requests[index];
            long own = ((long) ranks.of(request) << Integer.SIZE) + key.applyAsInt(request);
            int at = index;
            for (; at > 0 && keyed[at - 1] > own; at--) {
                keyed[at] = keyed[at - 1];
                requests[at] = requests[at - 1];
            }
            keyed[at] = own;
            requests[at] = request;
        }
    }
}
