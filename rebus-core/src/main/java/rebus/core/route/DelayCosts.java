package rebus.core.route;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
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

    private @Nullable Pricing pricing;
    private final Draft draft;
    private final Timetable times;

    DelayCosts(Draft draft, Timetable times) {

        this.draft = draft;
        this.times = times;
    }

    /** Takes the curves of the stops, and shows each arc that has a price to the relaxation. Most drafts need no more. */
    void load(Pricing charged, boolean guided, IsotonicDelays relaxation) {
        pricing = charged;
        size = draft.size();
        if (stop.length < size) {
            grow(2 * size);
        }
        relaxation.begin();
        isGuided = false;
        int last = size - 1;
        stop[0] = Curve.ZERO;
        stop[last] = Curve.ZERO;
        for (int k = 1; k < last; k++) {
            StopPrices prices = charged.stops.of(draft.node[k]);
            stop[k] = guided ? prices.guided : prices.begin;
            isGuided |= stop[k] != prices.begin;
            relaxation.addTangent(k - 1, k, charged.waitWith(draft.aboard[k - 1]), 0);
            if (prices.ride != Curve.ZERO) {
                int pickup = times.positionOf(draft.node[k] - 1);
                relaxation.addTangent(pickup, k, prices.ride, length(pickup, k));
            }
        }
        if (charged.length != Curve.ZERO) {
            relaxation.addTangent(0, last, charged.length, length(0, last));
        }
    }

    /** After {@link #load}: lists the arcs, with the limits. Every stop is joined to the next by one. */
    void listArcs() {
        Pricing charged = Objects.requireNonNull(pricing);
        arcs = 0;
        int last = size - 1;
        for (int k = 1; k < last; k++) {
            add(k - 1, k, charged.waitWith(draft.aboard[k - 1]), 0, Nodes.NO_LIMIT);
            Curve ride = charged.stops.of(draft.node[k]).ride;
            if (ride != Curve.ZERO) {
                int pickup = times.positionOf(draft.node[k] - 1);
                add(pickup, k, ride, length(pickup, k), Nodes.NO_LIMIT);
            }
        }
        add(last - 1, last, Curve.ZERO, 0, Nodes.NO_LIMIT);
        if (charged.length != Curve.ZERO) {
            add(0, last, charged.length, length(0, last), Nodes.NO_LIMIT);
        }
        for (int span = 0; span < times.spans; span++) {
            add(times.spanFrom[span], times.spanTo[span], Curve.ZERO, 0, times.spanSlack[span]);
        }
    }

    /** From leaving one stop to the start of another. A vehicle that is held has left its last fixed stop before the hold. */
    private int length(int first, int last) {
        Past past = draft.shift().past();
        int service = draft.service[draft.node[first]] - (first == past.stops - 1 ? past.hold : 0);
        return times.pure[last] - times.pure[first] - service;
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
