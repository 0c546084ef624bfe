package rebus.core.search;

import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import rebus.core.insertion.Schedule;
import rebus.core.problem.Loads;
import rebus.core.problem.Nodes;
import rebus.core.route.Draft;
import rebus.core.route.Router;
import rebus.core.route.Tour;

/** Exchanges the ends of two routes at points where both vehicles are empty. Each keeps its own breaks. */
final class TailSwap {
    private final Ground ground;
    private final Nodes nodes;
    private final Router router;
    private final Trial trial;
    private final SplittableRandom random;

    TailSwap(Ground ground, Router router, Trial trial, SplittableRandom random) {
        this.ground = ground;
        this.nodes = ground.problem.nodes;
        this.router = router;
        this.trial = trial;
        this.random = random;
    }

    /** Tries it between the route of a stop and that of a stop nearby, or any other. */
    void around(int seed) {
        Schedule schedule = trial.schedule();
        int[] near = ground.neighbours.of(seed);
        int one = schedule.slotOf(Nodes.request(seed));
        int other = random.nextInt(8) == 0
                ? random.nextInt(schedule.slots())
                : schedule.slotOf(Nodes.request(near[random.nextInt(Math.min(near.length, 40))]));
        if (one == other || one == Schedule.UNSERVED || other == Schedule.UNSERVED) {
            return;
        }
        Tour first = schedule.tour(one);
        Tour second = schedule.tour(other);
        if (first.shift.carrier.isTaxi || second.shift.carrier.isTaxi || !trial.mayUse(other)) {
            return;
        }
        int cut = first.positionOf(seed);
        while (first.load[cut] != Loads.EMPTY) {
            cut--;
        }
        int gaps = second.size - 1;
        for (int step = 0, offset = random.nextInt(gaps); step < gaps; step++) {
            int otherCut = (step + offset) % gaps;
            if (second.load[otherCut] == Loads.EMPTY
                    && mayMeet(first, cut, second, otherCut)
                    && mayMeet(second, otherCut, first, cut)) {
                Tour joined = join(first, cut, second, otherCut);
                Tour otherJoined = joined == null ? null : join(second, otherCut, first, cut);
                if (joined != null && otherJoined != null) {
                    trial.put(one, joined);
                    trial.put(other, otherJoined);
                    return;
                }
            }
        }
    }

    private boolean mayMeet(Tour head, int cut, Tour tail, int tailCut) {
        if (cut < head.firstGap() || head.isAboard(cut, nodes)) {
            return false;
        }
        if (!nodes.isRider(tail.node[tailCut + 1])) {
            return head.tightBounds(nodes).earliest[cut] <= tail.tightBounds(nodes).latest[tailCut + 1];
        }
        long arrive = (long) head.tightBounds(nodes).earliest[cut]
                + nodes.service[head.node[cut]]
                + head.shift.carrier.legs.millis(head.place[cut], tail.place[tailCut + 1]);
        return arrive <= tail.tightBounds(nodes).latest[tailCut + 1];
    }

    private @Nullable Tour join(Tour head, int cut, Tour tail, int tailCut) {
        Draft draft = router.draft;
        draft.start(head.shift);
        draft.add(head, 1, cut + 1);
        for (int k = tailCut + 1; k < tail.size - 1; k++) {
            if (!ground.movable[tail.node[k]]) {
                return null;
            }
            if (nodes.isRider(tail.node[k])) {
                draft.add(tail, k, k + 1);
            }
        }
        draft.add(head.shift.end());
        Tour joined = router.buildChecked();
        for (int k = cut + 1; joined != null && k < head.size - 1; k++) {
            if (!nodes.isRider(head.node[k])) {
                joined = router.withBreak(joined, head.node[k]);
            }
        }
        return joined;
    }
}
