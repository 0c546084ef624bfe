package rebus.core.outcome;

import java.util.List;
import java.util.Optional;
import rebus.api.day.ClockTime;
import rebus.api.plan.Plan;
import rebus.api.plan.Route;
import rebus.api.plan.Stop;
import rebus.core.problem.Nodes;
import rebus.core.problem.Problem;
import rebus.core.problem.Shift;

/**
 * Sets the time at which one shift of a vehicle hands over to the next. A break that is taken after a route must be over by
 * then, and the next route may not leave sooner, so the two can be planned apart. It is the next shift's opening unless it is
 * put off here, before any tour is built.
 */
public final class Handovers {
    private Handovers() {}

    /** Whether a shift cannot be driven at all, since one of its breaks would last past the handover. */
    public static boolean barAShift(Problem problem) {
        return problem.shifts.stream()
                .anyMatch(shift -> lastBreakOver(problem, shift, 0, List.of()) > shift.freeUntil());
    }

    /** Puts each handover off until the breaks before it can be over. */
    public static void makeRoomForBreaks(Problem problem) {
        problem.shifts.forEach(shift -> putOff(problem, shift, lastBreakOver(problem, shift, 0, List.of())));
    }

    /** Puts each off as far as a plan's routes need for the breaks that they leave out. */
    static void makeRoomFor(Plan plan, Problem problem) {
        for (Route route : plan.routes()) {
            int slot = problem.slotOf(route);
            List<Stop> stops = route.stops();
            if (slot >= 0 && !stops.isEmpty()) {
                Shift shift = problem.shifts.get(slot);
                long back = stops.get(stops.size() - 1)
                        .arrive()
                        .map(ClockTime::millis)
                        .orElse(0L);
                putOff(problem, shift, lastBreakOver(problem, shift, back, stops));
            }
        }
    }

    /** When the last of the breaks that are not among these stops ends, of those that can begin once the vehicle is back. */
    private static int lastBreakOver(Problem problem, Shift shift, long back, List<Stop> stops) {
        Nodes nodes = problem.nodes;
        long leaves = stops.isEmpty()
                ? 0
                : stops.get(0).depart().map(ClockTime::millis).orElse(0L);
        long over = 0;
        for (int pause : shift.breaks) {
            Optional<String> id = Optional.of(nodes.jobId(pause));
            if (nodes.mayBeOffRoad[pause]
                    && back <= nodes.closes[pause]
                    && leaves < shift.leavesAfter(pause)
                    && stops.stream().noneMatch(stop -> stop.job().equals(id))) {
                over = Math.max(over, Math.max(back, nodes.opens[pause]) + nodes.service[pause]);
            }
        }
        return (int) over;
    }

    private static void putOff(Problem problem, Shift shift, int until) {
        int opening = shift.freeUntil();
        if (until <= opening) {
            return;
        }
        shift.setFreeTime(0, until);
        for (Shift later : problem.shifts) {
            if (later.carrier == shift.carrier && later != shift && problem.nodes.opens[later.start] >= opening) {
                problem.nodes.notBefore(later.start, Math.min(Nodes.HORIZON, until));
            }
        }
    }
}
