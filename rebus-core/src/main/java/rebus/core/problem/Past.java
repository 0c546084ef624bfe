package rebus.core.problem;

import java.util.List;
import rebus.api.plan.Stop;

/** The stops of a shift that can no longer change. */
public final class Past {
    static final Past NONE = new Past(new int[0], 0);

    /** How many they are, from the start node on. */
    public final int stops;

    /** How long the drive to each of them took. */
    public final int[] legs;

    /** How long the vehicle stands after the last. For the timing this is part of that node's service. */
    public final int hold;

    private Past(int[] legs, int hold) {
        this.stops = legs.length;
        this.legs = legs;
        this.hold = hold;
    }

    /** Makes facts of a running route's first stops, in the problem's nodes. */
    static Past fixed(Problem problem, Shift shift, Situation.Running running) {
        Nodes nodes = problem.nodes;
        List<Stop> facts = running.route().stops().subList(0, running.fixedStops());
        int position = shift.hiddenEnds();
        int[] legs = new int[position + facts.size()];
        long left = facts.get(0).arrive().orElseThrow().millis();
        if (shift.carrier.isTaxi) {
            nodes.fix(shift.start, Legs.nowhere(problem.places), left, left);
        }
        int node = shift.start;
        int aboard = 0;
        for (Stop stop : facts) {
            int from = nodes.place[node];
            int to = problem.places.indexOf(stop.place().orElseThrow());
            int taken = (int) (stop.arrive().orElseThrow().millis() - left);
            // An empty vehicle may have stood by, which is not driving.
            legs[position++] = aboard == 0 ? Math.min(taken, shift.carrier.legs.leaving(from, to, left)) : taken;
            node = problem.nodeOf(stop, shift);
            aboard += nodes.boards[node];
            left = stop.depart().orElseThrow().millis();
            nodes.fix(node, to, stop.begin().orElseThrow().millis(), left);
        }
        if (running.readyIn() != null) {
            nodes.place[node] = problem.places.indexOf(running.readyIn());
        }
        int hold = node == shift.end() ? 0 : (int) Math.max(0, Math.min(Nodes.HORIZON, running.readyAt()) - left);
        nodes.hold(node, hold);
        return new Past(legs, hold);
    }
}
