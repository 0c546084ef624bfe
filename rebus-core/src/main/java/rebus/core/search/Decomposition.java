package rebus.core.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import rebus.core.insertion.Schedule;
import rebus.core.insertion.Snapshot;
import rebus.core.problem.Problem;
import rebus.core.route.Tour;

/** Cuts a schedule into subproblems along a random direction, and puts what became of them together again. */
final class Decomposition {
    /** The part of a slot that holds no hire: each thread can fill its own copy of it. */
    static final int SHARED = -1;

    private final Problem problem;
    private final List<Subproblem> subproblems;

    /** There must be at least as many routes as parts. */
    Decomposition(Problem problem, Schedule schedule, int parts, SplittableRandom random) {
        this.problem = problem;
        int[] partOfSlot = new int[schedule.slots()];
        Arrays.setAll(partOfSlot, slot -> slot < problem.shifts.size() ? random.nextInt(parts) : SHARED);
        int[] driven = drivenInOrder(schedule, random);
        for (int rank = 0; rank < driven.length; rank++) {
            partOfSlot[driven[rank]] = rank * parts / driven.length;
        }
        int[] partOfRequest = new int[problem.requests()];
        Arrays.setAll(
                partOfRequest,
                request -> schedule.slotOf(request) == Schedule.UNSERVED
                        ? random.nextInt(parts)
                        : partOfSlot[schedule.slotOf(request)]);
        for (int request = 0; request < partOfRequest.length; request++) {
            int[] group = problem.links.groupOf(request);
            if (group.length > 0 && schedule.slotOf(request) == Schedule.UNSERVED) {
                partOfRequest[request] = partOfRequest[group[0]];
            }
        }
        // Two threads could each hire a tariff's last car.
        boolean unlimited = problem.carriers.stream().allMatch(carrier -> carrier.mostRoutes == Integer.MAX_VALUE);
        int hiring = random.nextInt(parts);
        subproblems = IntStream.range(0, parts)
                .mapToObj(part -> new Subproblem(partOfRequest, partOfSlot, part, unlimited || part == hiring))
                .toList();
    }

    Subproblem subproblem(int part) {
        return subproblems.get(part);
    }

    /** The tours of each part's own slots. */
    List<Tour> join(List<Snapshot> parts) {
        List<Tour> tours = new ArrayList<>(parts.get(0).tours().subList(0, problem.shifts.size()));
        for (int part = 0; part < parts.size(); part++) {
            List<Tour> own = parts.get(part).tours();
            for (int slot = 0; slot < own.size(); slot++) {
                if (!subproblems.get(part).hasSlot(slot)) {
                    continue;
                }
                if (slot < problem.shifts.size()) {
                    tours.set(slot, own.get(slot));
                } else if (!own.get(slot).isIdle()) {
                    tours.add(own.get(slot));
                }
            }
        }
        return tours;
    }

    /** By how much nearer they keep to one random place than to another. */
    private int[] drivenInOrder(Schedule schedule, SplittableRandom random) {
        int one = problem.nodes.place[random.nextInt(2 * problem.requests())];
        int other = problem.nodes.place[random.nextInt(2 * problem.requests())];
        double[] side = new double[schedule.slots()];
        for (int slot = 0; slot < side.length; slot++) {
            Tour tour = schedule.tour(slot);
            for (int k = 1; k < tour.size - 1; k++) {
                side[slot] += (double) (tour.shift.carrier.legs.millis(one, tour.place[k])
                                - tour.shift.carrier.legs.millis(other, tour.place[k]))
                        / (tour.size - 2);
            }
        }
        return IntStream.range(0, side.length)
                .filter(slot -> !schedule.tour(slot).isIdle())
                .boxed()
                .sorted(Comparator.comparingDouble(slot -> side[slot]))
                .mapToInt(Integer::intValue)
                .toArray();
    }
}
