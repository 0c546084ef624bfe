package rebus.core.route;

import java.util.Arrays;
import rebus.core.problem.Nodes;
import rebus.core.problem.Past;

/**
 * The prices of a solved draft in terms of its delays (see {@link Timetable}): a curve for each stop's delay, and one for
 * each <i>arc</i>, the rise in delay from one stop to a later one. Waits, rides and the route are arcs.
 */
final class DelayCosts {
    int size;

    /** By position: the price of the pure time plus the delay. */
    Curve[] stop = new Curve[0];

    /** Whether a guide has changed any of those. */
    boolean isGuided;

    int arcs;
    int[] from = new int[0];
    int[] to = new int[0];

    /** By arc: the price of its base plus its rise, and the most that it may rise. */
    Curve[] curve = new Curve[0];

    int[] base = new int[0];
    int[] slack = new int[0];

    private final Draft draft;
    private final Timetable times;

    DelayCosts(Draft draft, Timetable times) {

        this.draft = draft;
        this.times = times;
    }

    /** Every stop is joined to the next by an arc. Limits are not among the arcs until {@link #addLimits}. */
    void load(Pricing pricing, boolean guided) {
        size = draft.size();
        if (stop.length < size) {
            grow(2 * size);
        }
        arcs = 0;
        isGuided = false;
        int last = size - 1;
        stop[0] = Curve.ZERO;
        stop[last] = Curve.ZERO;
        for (int k = 1; k < last; k++) {
            StopPrices prices = pricing.stops.of(draft.node[k]);
            stop[k] = guided ? prices.guided : prices.begin;
            isGuided |= stop[k] != prices.begin;
            add(k - 1, k, pricing.waitWith(draft.aboard[k - 1]), 0, Nodes.NO_LIMIT);
            if (prices.ride != Curve.ZERO) {
                addLength(times.positionOf(draft.node[k] - 1), k, prices.ride);
            }
        }
        add(last - 1, last, Curve.ZERO, 0, Nodes.NO_LIMIT);
        if (pricing.length != Curve.ZERO) {
            addLength(0, last, pricing.length);
        }
    }

    void addLimits() {
        for (int span = 0; span < times.spans; span++) {
            add(times.spanFrom[span], times.spanTo[span], Curve.ZERO, 0, times.spanSlack[span]);
        }
    }

    /** From leaving one stop to the start of another. A vehicle that is held has left its last fixed stop before the hold. */
    private void addLength(int first, int last, Curve price) {
        Past past = draft.shift().past();
        int service = draft.service[draft.node[first]] - (first == past.stops - 1 ? past.hold : 0);
        add(first, last, price, times.pure[last] - times.pure[first] - service, Nodes.NO_LIMIT);
    }

    private void add(int first, int last, Curve price, int withoutRise, int mostRise) {
        from[arcs] = first;
        to[arcs] = last;
        curve[arcs] = price;
        base[arcs] = withoutRise;
        slack[arcs++] = mostRise;
    }

    /** A stop ends at most a wait, a priced length and a limit. */
    private void grow(int stops) {
        stop = Arrays.copyOf(stop, stops);
        from = new int[3 * stops];
        to = new int[3 * stops];
        curve = Arrays.copyOf(curve, 3 * stops);
        base = new int[3 * stops];
        slack = new int[3 * stops];
    }
}
