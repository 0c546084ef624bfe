package rebus.core.route;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import rebus.core.problem.Nodes;
import rebus.core.problem.Shift;

/** A route as the engine holds it. It never changes, so schedules and threads share it. Arrays are by position. */
public final class Tour {
    public final Shift shift;
    public final int size;
    public final int requests;
    public final int[] node;
    public final int[] place;

    /** The load on leaving. */
    public final int[] load;

    /** The usual time of the leg that leads here. */
    public final int[] leg;

    /** Its time in one of the tour's timings, which {@link #slack} goes by. Without traffic that is the usual one. */
    public final int[] drive;

    public final double[] legCost;

    /** How much longer the leg that leaves here could take before some ride, or the route, is too long even without waiting. */
    public final int[] slack;

    /** The cost of legs, assignments and use, were it driven. */
    public final double tabulatedCost;

    /** The cost of stops and the route. */
    public final double timedCost;

    /** Null if nothing prices or relies on its times, or it has no timing. */
    final @Nullable TourTimes times;

    public final Contribution contribution;

    /** The breaks that the driver takes before or after the route, and that are therefore no stops. */
    public final int[] offRoad;

    /** Where the breaks that are stops are. */
    public final int[] breakPositions;

    /** Whether any break is taken at the stop after it. */
    public final boolean hasBreakAhead;

    /** Whether any is taken at the stop before it. */
    public final boolean hasBreakBehind;

    final int offRoadBefore;
    final boolean hasAssignmentCost;

    /** What {@link BreakPlacer} has worked out. Threads may race to do so, with the same result. */
    @Nullable
    List<Variant> broughtIn;

    @Nullable
    List<Variant> sidesChanged;

    /** Worked out for the first exact insertion, in the same way. */
    @Nullable
    RideFloor rideFloor;

    private final boolean onTime;
    private final int firstGap;
    private final int lastGap;
    private final @Nullable Bounds tight;
    private @Nullable Bounds sure;

    /** From a draft whose loads and leg costs are filled in, with its solved timetable if it has a solution. */
    Tour(
            Draft draft,
            @Nullable Timetable times,
            int requests,
            double legsAndUse,
            double assignments,
            double timedCost,
            @Nullable TourTimes priced,
            Contribution contribution) {
        this.contribution = contribution;
        this.times = priced;
        shift = draft.shift();
        size = draft.size();
        node = Arrays.copyOf(draft.node, size);
        place = Arrays.copyOf(draft.place, size);
        load = Arrays.copyOf(draft.load, size);
        leg = Arrays.copyOf(draft.leg, size);
        legCost = Arrays.copyOf(draft.legCost, size);
        this.requests = requests;
        firstGap = Math.max(0, shift.past().stops - 1);
        lastGap = size - (shift.carrier.isTaxi && requests > 0 ? 3 : 2);
        tabulatedCost = legsAndUse + assignments;
        hasAssignmentCost = assignments > 0;
        this.timedCost = timedCost;
        offRoad = draft.offRoad();
        offRoadBefore = draft.offRoadBefore();
        breakPositions = draft.breakPositions();
        boolean ahead = false;
        boolean behind = false;
        for (int position : breakPositions) {
            ahead |= draft.nodes.place[node[position]] == Nodes.AHEAD;
            behind |= draft.nodes.place[node[position]] == Nodes.FLOATING;
        }
        hasBreakAhead = ahead;
        hasBreakBehind = behind;
        onTime = times != null;
        // The solutions of one split are no bounds for another.
        tight = times == null || draft.hasOtherSplits() ? null : Bounds.tight(times, size);
        if (tight != null && hasBreakAhead) {
            tight.loosenBreaksAhead(this, draft.nodes);
        }
        drive = times != null && times.hasTraffic() ? times.frozenLegs() : leg;
        slack = new int[size];
        Arrays.fill(slack, Nodes.NO_LIMIT);
        for (int span = 0; times != null && span < times.spans; span++) {
            int spare = times.spanSlack[span];
            for (int k = times.spanFrom[span], to = times.spanTo[span]; k < to; k++) {
                slack[k] = Math.min(slack[k], spare);
            }
        }
    }

    /** How long the leg to a position takes if it leaves at a time. */
    public int leaving(int position, long time) {
        return position <= firstGap
                ? leg[position]
                : shift.carrier.legs.leaving(place[position - 1], place[position], leg[position], time);
    }

    /** How long before a time that leg has to leave, to arrive by then. */
    int arriving(int position, long time) {
        return position <= firstGap
                ? leg[position]
                : shift.carrier.legs.arriving(place[position - 1], place[position], leg[position], time);
    }

    /** Whether it has times of its own, which timing its stops again need not give. */
    public boolean keepsTimes() {
        return times != null && times.isKept();
    }

    /** Whether it has no request, and so is not driven and costs nothing. */
    public boolean isIdle() {
        return requests == 0;
    }

    /** Whether it can take requests at all: all but a hire that has lost its last. */
    public boolean isOpen() {
        return !isIdle() || !shift.carrier.isTaxi;
    }

    public double cost() {
        return isIdle() ? 0 : tabulatedCost + timedCost;
    }

    /** Whether there is a timing. An idle tour need have none, as a detour may open a way. */
    public boolean isOnTime() {
        return onTime;
    }

    /** The first position after which a stop can be put. */
    public int firstGap() {
        return firstGap;
    }

    /** The last position after which a pickup can be put. A hire ends when the taxi is empty. */
    public int lastGap() {
        return lastGap;
    }

    /** Whether the two positions would have a taxi empty between this request and its others. */
    public boolean splitsHire(int dropoffAfter) {
        return dropoffAfter == 0 && shift.carrier.isTaxi && !isIdle();
    }

    /** Where a node is; -1 if it is not here. */
    public int positionOf(int stop) {
        int position = size - 1;
        while (position >= 0 && node[position] != stop) {
            position--;
        }
        return position;
    }

    /** Where a break is, on either side; -1 if it is no stop here. */
    public int positionOfBreak(int pause, Nodes nodes) {
        int position = positionOf(pause);
        return position < 0 && nodes.hasTwoSides(pause) ? positionOf(Nodes.atNextStop(pause)) : position;
    }

    /** Whether a break is a stop here or is taken off the road. */
    public boolean hasBreak(int pause, Nodes nodes) {
        return positionOfBreak(pause, nodes) >= 0 || Arrays.stream(offRoad).anyMatch(other -> other == pause);
    }

    /** The last position up to this one whose place stays as it is when a stop is put after this one. */
    public int anchor(int position, Nodes nodes) {
        int anchor = position;
        for (int k = position; hasBreakAhead && nodes.place[node[k]] < 0; k--) {
            anchor = nodes.place[node[k]] == Nodes.AHEAD ? k - 1 : anchor;
        }
        return anchor;
    }

    /** The nodes between start and end. */
    public int[] stops() {
        return Arrays.copyOfRange(node, 1, size - 1);
    }

    public Bounds tightBounds(Nodes nodes) {
        return tight != null ? tight : sureBounds(nodes);
    }

    public Bounds sureBounds(Nodes nodes) {
        Bounds bounds = sure;
        if (bounds == null) {
            bounds = Bounds.sure(this, nodes);
            sure = bounds;
        }
        return bounds;
    }
}
