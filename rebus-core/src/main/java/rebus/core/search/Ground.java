package rebus.core.search;

import java.util.Arrays;
import rebus.core.insertion.Schedule;
import rebus.core.problem.Problem;
import rebus.core.route.Tour;

/** What all threads of a search know about the problem. */
final class Ground {
    final Problem problem;
    final Neighbours neighbours;
    final ShiftKinds kinds;

    /** By node: whether the search may take the stop out of its route. */
    final boolean[] movable;

    Ground(Problem problem, Schedule start) {
        this.problem = problem;
        neighbours = new Neighbours(problem);
        movable = new boolean[problem.nodes.size()];
        Arrays.fill(movable, true);
        for (int slot = 0; slot < start.slots(); slot++) {
            Tour tour = start.tour(slot);
            for (int k = 1; k < tour.size - 1; k++) {
                if (k < tour.shift.past().stops
                        || problem.situation.held().contains(problem.nodes.jobId(tour.node[k]))) {
                    hold(tour.node[k]);
                }
            }
        }
        kinds = new ShiftKinds(problem, start, movable);
    }

    private void hold(int node) {
        movable[node] = false;
        if (problem.nodes.boards[node] > 0) {
            movable[node + 1] = false;
        }
    }
}
