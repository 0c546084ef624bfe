package rebus.core.search;

import java.util.Arrays;
import rebus.core.insertion.Choices;
import rebus.core.insertion.Inserter;
import rebus.core.insertion.Schedule;
import rebus.core.problem.Nodes;
import rebus.core.problem.Problem;
import rebus.core.route.Router;
import rebus.core.route.Tour;

/** What all threads of a search know about the problem. */
final class SearchSpace {
    final Problem problem;
    final Neighbours neighbours;
    final ShiftKinds kinds;

    /** By node: whether the search may take the stop out of its route. */
    final boolean[] movable;

    /** By request: whether no own vehicle could carry it even with nothing else to do. */
    final boolean[] beyondFleet;

    /** By request: whether no taxi could either, so that trying is a waste of time. */
    final boolean[] hopeless;

    /** By request of a group: whether no taxi could carry it. */
    final boolean[] beyondTaxis;

    /** Whether opening or closing a whole route can pay: there are taxis, optional requests, or vehicles whose use has a cost. */
    final boolean hasFleetToChoose;

    /** Whether the cost or fate of the own fleet's routes depends on their times. */
    final boolean timesMatter;

    SearchSpace(Problem problem, Schedule start) {
        this.problem = problem;
        Router router = new Router(problem);
        timesMatter = problem.carriers.stream().anyMatch(carrier -> !carrier.isTaxi && router.readsTimes(carrier));
        neighbours = new Neighbours(problem, timesMatter);
        movable = new boolean[problem.nodes.size()];
        Arrays.fill(movable, true);
        for (int slot = 0; slot < start.slots(); slot++) {
            holdWhatIsFixed(start.tour(slot));
        }
        hasFleetToChoose = problem.carriers.stream().anyMatch(carrier -> carrier.isTaxi || carrier.useCost > 0)
                || !problem.declines.isEmpty();
        kinds = new ShiftKinds(problem);
        beyondFleet = new boolean[problem.requests()];
        hopeless = new boolean[problem.requests()];
        beyondTaxis = new boolean[problem.requests()];
        findUnreachable(start, router);
    }

    private void holdWhatIsFixed(Tour tour) {
        for (int k = 1; k < tour.size - 1; k++) {
            int node = tour.node[k];
            if (k < tour.shift.past().stops || problem.situation.held().contains(problem.nodes.jobId(node))) {
                movable[node] = false;
                if (problem.nodes.boards[node] > 0) {
                    movable[node + 1] = false;
                }
            }
        }
    }

    private void findUnreachable(Schedule start, Router router) {
        Inserter inserter = new Inserter(router);
        Choices fleet = new Choices();
        Choices taxis = new Choices();
        problem.hires.forEach(hire -> taxis.add(router.idle(hire), Schedule.NEW_HIRE));
        for (int slot = 0; slot < problem.shifts.size(); slot++) {
            router.draftWithout(start.tour(slot), node -> problem.nodes.isRider(node) && movable[node]);
            (start.tour(slot).shift.carrier.isTaxi ? taxis : fleet).add(router.buildAnyway(), slot);
        }
        for (int request = 0; request < problem.requests(); request++) {
            int slot = start.slotOf(request);
            if (slot == Schedule.UNSERVED || start.tour(slot).shift.carrier.isTaxi) {
                beyondFleet[request] = movable[Nodes.pickup(request)] && inserter.cheapest(request, fleet) == null;
                hopeless[request] =
                        slot == Schedule.UNSERVED && beyondFleet[request] && inserter.cheapest(request, taxis) == null;
            }
            beyondTaxis[request] =
                    problem.links.groupOf(request).length > 0 && inserter.cheapest(request, taxis) == null;
        }
        for (int request = 0; request < problem.requests(); request++) {
            for (int other : problem.links.groupOf(request)) {
                hopeless[request] |= hopeless[other];
                beyondFleet[request] |= hopeless[other];
            }
        }
    }
}
