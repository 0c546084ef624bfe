package rebus.core.search;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import rebus.core.problem.Nodes;
import rebus.core.problem.Problem;

/** The part of a schedule that one thread may change while others change the rest. */
final class Subproblem {
    private final int[] requests;
    private final boolean[] foreignRequests;
    private final boolean[] foreignSlots;
    private final boolean mayHire;

    Subproblem(int[] partOfRequest, int[] partOfSlot, int part, boolean mayHire) {
        requests = IntStream.range(0, partOfRequest.length)
                .filter(request -> partOfRequest[request] == part)
                .toArray();
        foreignRequests = foreign(partOfRequest, part);
        foreignSlots = foreign(partOfSlot, part);
        this.mayHire = mayHire;
    }

    static Subproblem whole(Problem problem) {
        return new Subproblem(new int[problem.requests()], new int[0], 0, true);
    }

    private static boolean[] foreign(int[] parts, int own) {
        boolean[] foreign = new boolean[parts.length];
        for (int index = 0; index < parts.length; index++) {
            foreign[index] = parts[index] != own && parts[index] != Decomposition.SHARED;
        }
        return foreign;
    }

    int randomStop(SplittableRandom random) {
        return Nodes.pickup(requests[random.nextInt(requests.length)]) + random.nextInt(2);
    }

    boolean hasRequest(int request) {
        return !foreignRequests[request];
    }

    boolean hasSlot(int slot) {
        return slot >= foreignSlots.length || !foreignSlots[slot];
    }

    boolean mayHire() {
        return mayHire;
    }
}
