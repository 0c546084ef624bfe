package rebus.core.route;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import rebus.core.problem.Nodes;

/** What a tour keeps of the times at which it was priced. Arrays are by position. */
final class TourTimes {
    /** The driving and service before each stop. */
    final int[] pure;

    /** The times between which each stop can begin without moving any rider's. */
    final int[] early;

    final int[] late;

    /** The requests aboard on leaving. */
    final int[] aboard;

    /** The times themselves, if they came from a plan or a search and so cannot be had from the stops again quickly. */
    private final @Nullable Kept kept;

    /** From a draft that is solved and timed. */
    TourTimes(Nodes nodes, Draft draft, Timetable times, boolean keep) {
        int size = draft.size();
        kept = keep ? new Kept(times, size) : null;
        times.solveGreatest();
        pure = Arrays.copyOf(times.pure, size);
        aboard = Arrays.copyOf(draft.aboard, size);
        early = Arrays.copyOf(times.begin, size);
        late = Arrays.copyOf(times.begin, size);
        for (int k = 0; k < size; k++) {
            if (!nodes.isRider(draft.node[k])) {
                early[k] = pure[k] + Math.max(times.least[k], k == 0 ? 0 : early[k - 1] - pure[k - 1]);
            }
        }
        for (int k = size - 1; k >= 0; k--) {
            if (!nodes.isRider(draft.node[k])) {
                late[k] = pure[k]
                        + Math.min(times.greatest[k], k == size - 1 ? Nodes.HORIZON : late[k + 1] - pure[k + 1]);
            }
        }
    }

    boolean isKept() {
        return kept != null;
    }

    /** When service starts at a position, if the times are kept. */
    int keptBegin(int position) {
        return Objects.requireNonNull(kept).begin[position];
    }

    /** Sets the times that are kept, if any. */
    void restore(Timetable times) {
        if (kept != null) {
            System.arraycopy(kept.arrive, 0, times.arrive, 0, pure.length);
            System.arraycopy(kept.begin, 0, times.begin, 0, pure.length);
            System.arraycopy(kept.depart, 0, times.depart, 0, pure.length);
            times.isTimed = true;
            times.noteDrives();
        }
    }

    /** The time that the vehicle has to spare on the leg that leaves a position. */
    int idleAfter(int position) {
        return late[position + 1] - early[position] - (pure[position + 1] - pure[position]);
    }

    private static final class Kept {
        final int[] arrive;
        final int[] begin;
        final int[] depart;

        Kept(Timetable times, int size) {
            arrive = Arrays.copyOf(times.arrive, size);
            begin = Arrays.copyOf(times.begin, size);
            depart = Arrays.copyOf(times.depart, size);
        }
    }
}
